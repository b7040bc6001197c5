package org.territorydispatch.tables;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A point in time as a file gives it: a clock time, perhaps with its date, perhaps with its offset. */
public record Moment(
        @Nullable LocalDate date, LocalTime time, @Nullable ZoneOffset offset) {
    /** The instant, with {@code day} and {@code zone} standing in for what the file left out. */
    public Instant on(LocalDate day, ZoneId zone) {
        return time.atDate(date == null ? day : date)
                .atZone(offset == null ? zone : offset)
                .toInstant();
    }

    @Override
    public String toString() {
        return (date == null ? "" : date + "T") + time + (offset == null ? "" : offset);
    }
}
