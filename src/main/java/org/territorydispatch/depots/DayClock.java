package org.territorydispatch.depots;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Window;

/**
 * Converts between a depot's clock and the engine's minutes, which are those that have really passed since the day
 * began. A clock time that a change skips means the moment of the change; one that comes twice means the first.
 */
public final class DayClock {
    private static final double MINUTE_MILLIS = 60_000;

    private final LocalDate date;
    private final ZoneId zone;
    private final WorkingHours hours;
    private final Instant midnight;

    DayClock(LocalDate date, ZoneId zone, WorkingHours hours) {
        this.date = date;
        this.zone = zone;
        this.hours = hours;
        midnight = date.atStartOfDay(zone).toInstant();
    }

    /** The engine's minute as a time in the depot's zone, to the millisecond. */
    public OffsetDateTime timeAt(double minute) {
        return midnight.plusMillis(Math.round(minute * MINUTE_MILLIS))
                .atZone(zone)
                .toOffsetDateTime();
    }

    public double minuteOf(Instant instant) {
        return Duration.between(midnight, instant).toMillis() / MINUTE_MILLIS;
    }

    /** A clock time of this working day: on a night shift, the small hours are those of the next date. */
    public Instant instantOf(LocalTime time) {
        return instantShowing(hours.moment(time));
    }

    /** The engine's window between two clock times, either of which may be open. */
    public Window window(@Nullable LocalTime start, @Nullable LocalTime end) {
        return elapsed(hours.window(start, end));
    }

    Window elapsed(Window shown) {
        return shown.binds() ? new Window(elapsed(shown.startMinute()), elapsed(shown.endMinute())) : shown;
    }

    double elapsed(double shownMinute) {
        return Double.isInfinite(shownMinute) ? shownMinute : minuteOf(instantShowing(shownMinute));
    }

    private Instant instantShowing(double shownMinute) {
        LocalDateTime shown = date.atStartOfDay().plusSeconds(Math.round(shownMinute * 60));
        ZoneOffsetTransition change = zone.getRules().getTransition(shown);
        return change != null && change.isGap()
                ? change.getInstant()
                : shown.atZone(zone).toInstant();
    }
}
