package org.territorydispatch.plans;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.platform.Problem;

/** Reads the {@code now} of a replan or of a day's progress. */
final class DayTime {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    /** Vans run late, so a day can still be replanned for this long after its last shift. */
    private static final double MINUTES_AFTER_SHIFTS = 180;

    private final Depot depot;
    private final LocalDate date;
    private final DayClock clock;

    DayTime(Depot depot, LocalDate date) {
        this.depot = depot;
        this.date = date;
        clock = depot.clock(date);
    }

    /** A clock time or a timestamp that lies in the day, or a 422. On a night shift the day reaches into the next date. */
    OffsetDateTime read(String text) {
        double minute = clock.minuteOf(parse(text));

        if (minute < 0 || minute > endMinute()) {
            throw Problem.invalid(
                    "now",
                    "%s is outside the day %s. Check the date, or give a time on the depot's clock, such as 11:00."
                            .formatted(Problem.quote(text), date));
        }
        return toTheSecond(minute);
    }

    /** Like {@link #read}, but a time long after the last shift is refused too. */
    OffsetDateTime readForReplan(String text) {
        OffsetDateTime now = read(text);
        if (clock.minuteOf(now.toInstant()) > lastMinute()) {
            throw Problem.invalid(
                    "now",
                    "%s is outside the working day, whose last shift ends at %s. Give a time up to %s, or carry what is left over to another day."
                            .formatted(
                                    Problem.quote(text),
                                    toTheSecond(shiftsEndMinute()).toLocalTime(),
                                    toTheSecond(lastMinute()).toLocalTime()));
        }
        return now;
    }

    /** The present; for another day than today, the nearer end of that day. */
    OffsetDateTime present() {

        return toTheSecond(Math.max(0, Math.min(clock.minuteOf(Instant.now()), endMinute())));
    }

    private Instant parse(String text) {
        try {
            if (!text.contains("T")) {
                return clock.instantOf(LocalTime.parse(text, CLOCK));
            }
            // In a query string, an offset's unescaped plus sign arrives as a blank.
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replace(' ', '+'), ZonedDateTime::from, LocalDateTime::from);
            ZonedDateTime zoned =
                    time instanceof LocalDateTime local ? local.atZone(depot.zone()) : ZonedDateTime.from(time);
            Calendar.require("now", zoned.toLocalDate());
            return zoned.toInstant();
        } catch (DateTimeException e) {
            throw Problem.invalid(
                    "now",
                    "%s is not a time of the day. Give HH:mm on the depot's clock, such as 11:00, or a timestamp such as %sT11:00:00Z."
                            .formatted(Problem.quote(text), date));
        }
    }

    private double shiftsEndMinute() {
        return clock.minuteOf(date.atStartOfDay()
                .plusSeconds(Math.round(60 * depot.hours().endMinute()))
                .atZone(depot.zone())
                .toInstant());
    }

    private double endMinute() {
        Instant midnight = date.plusDays(1).atStartOfDay(depot.zone()).toInstant();
        return Math.max(lastMinute(), clock.minuteOf(midnight.minusMillis(1)));
    }

    private double lastMinute() {
        return shiftsEndMinute() + MINUTES_AFTER_SHIFTS;
    }

    private OffsetDateTime toTheSecond(double minute) {
        return clock.timeAt(minute).withNano(0);
    }
}
