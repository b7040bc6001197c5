package org.territorydispatch.depots;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A driver whom the depot has known, on its roster or not. */
@Entity
@Table(name = "driver")
class DriverEntity {
    @Id
    @GeneratedValue(generator = "driver_seq")
    @SequenceGenerator(name = "driver_seq", allocationSize = 50)
    private @Nullable Long id;

    @Column(updatable = false)
    private String depotId;

    private String driverId;
    private @Nullable Integer rosterPosition;
    private @Nullable String name;

    @Embedded
    private @Nullable ShiftTerms terms;

    protected DriverEntity() {}

    DriverEntity(String depotId, String driverId) {
        this.depotId = depotId;
        this.driverId = driverId;
    }

    String driverId() {
        return driverId;
    }

    String label() {
        return name == null ? driverId : name;
    }

    ShiftTerms terms() {
        return terms == null ? ShiftTerms.NONE : terms;
    }

    boolean onRoster() {
        return rosterPosition != null;
    }

    void join(int position, @Nullable String name, ShiftTerms terms) {
        rosterPosition = position;
        this.name = name;
        this.terms = terms;
    }

    void moveTo(int position) {
        rosterPosition = position;
    }

    /** Takes from another driver the name, the terms and the place on the roster, each only if this one has none. */
    void absorb(DriverEntity other) {
        name = name == null ? other.name : name;
        terms = terms().equals(ShiftTerms.NONE) ? other.terms : terms;
        rosterPosition = onRoster() ? rosterPosition : other.rosterPosition;
    }

    void leave() {
        rosterPosition = null;
    }

    RosterEntry entry() {
        ShiftTerms own = terms();
        return new RosterEntry(
                driverId,
                name,
                ShiftTerms.text(own.shiftStart()),
                own.shiftMinutes(),
                own.maxOvertimeMinutes(),
                own.capacity(),
                own.breakSettings());
    }
}
