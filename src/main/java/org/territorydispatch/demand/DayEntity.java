package org.territorydispatch.demand;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "delivery_day")
class DayEntity {
    @Id
    @GeneratedValue(generator = "delivery_day_seq")
    @SequenceGenerator(name = "delivery_day_seq", allocationSize = 50)
    private @Nullable Long id;

    @Column(updatable = false)
    private String depotId;

    private LocalDate date;
    private boolean recorded;
    /** Whether its stops are in the indexes that single reports use. */
    private boolean indexed;

    private int stopCount;
    /** 0 until the day first has stops. */
    private long stopsVersion;

    protected DayEntity() {}

    DayEntity(String depotId, LocalDate date) {
        this.depotId = depotId;
        this.date = date;
    }

    long id() {
        return Objects.requireNonNull(id);
    }

    LocalDate date() {
        return date;
    }

    boolean recorded() {
        return recorded;
    }

    int stopCount() {
        return stopCount;
    }

    long stopsVersion() {
        return stopsVersion;
    }

    boolean indexed() {
        return indexed;
    }

    void markIndexed() {
        indexed = true;
    }

    void markRecorded() {
        recorded = true;
    }

    void stopsChanged(int count, long version) {
        stopCount = count;
        stopsVersion = version;
    }
}
