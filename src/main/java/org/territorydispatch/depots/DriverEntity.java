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

    private @Nullable String vehicle;
    private @Nullable String calendar;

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

    VehicleSettings vehicle() {
        return JsonColumn.read(vehicle, VehicleSettings.class, VehicleSettings.NONE);
    }

    DriverCalendar calendar() {
        return JsonColumn.read(calendar, DriverCalendar.class, DriverCalendar.EVERY_DAY);
    }

    boolean onRoster() {
        return rosterPosition != null;
    }

    /** @param terms the entry's own, as they were checked */
    void join(int position, RosterEntry entry, ShiftTerms terms) {
        rosterPosition = position;
        name = entry.name();
        this.terms = terms;
        vehicle = JsonColumn.write(entry.vehicle(), VehicleSettings.NONE);
        calendar = JsonColumn.write(entry.calendar(), DriverCalendar.EVERY_DAY);
    }

    void moveTo(int position) {
        rosterPosition = position;
    }

    /** Takes from another driver the name, shift, van, calendar and place on the roster, each only if this one has none. */
    void absorb(DriverEntity other) {
        name = name == null ? other.name : name;
        terms = terms().equals(ShiftTerms.NONE) ? other.terms : terms;
        vehicle = vehicle == null ? other.vehicle : vehicle;
        calendar = calendar == null ? other.calendar : calendar;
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
                own.breakSettings(),
                vehicle(),
                calendar());
    }
}
