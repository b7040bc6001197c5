package org.territorydispatch.depots;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Window;

/**
 * The span of some shifts, overtime included, which decides whether a clock time means the day itself or the morning
 * after. Minutes here are as the clock shows them, plus 1,440 on the next day; {@link DayClock} allows for clock changes.
 *
 * @param longestMinutes the length of the longest shift among them
 */
public record WorkingHours(double startMinute, double endMinute, double longestMinutes) {
    static final int DAY_MINUTES = 24 * 60;

    static WorkingHours of(LocalTime start, double minutes) {
        return new WorkingHours(minuteOf(start), minuteOf(start) + minutes, minutes);
    }

    WorkingHours with(WorkingHours other) {
        return new WorkingHours(
                Math.min(startMinute, other.startMinute),
                Math.max(endMinute, other.endMinute),
                Math.max(longestMinutes, other.longestMinutes));
    }

    /** Whether the window runs forward, ends at midnight, or crosses a midnight that these hours cross too. */
    public boolean admits(LocalTime start, LocalTime end) {
        return !end.isBefore(start) || end.equals(LocalTime.MIDNIGHT) || crossMidnight();
    }

    /** The window between two clock times, on whichever of the two days it shares more with these hours. */
    public Window window(@Nullable LocalTime start, @Nullable LocalTime end) {
        if (end == null) {
            return start == null ? Window.ANY_TIME : new Window(opening(minuteOf(start)), Double.POSITIVE_INFINITY);
        }
        double last = end.equals(LocalTime.MIDNIGHT) ? DAY_MINUTES : minuteOf(end);
        if (start == null) {
            boolean nextDay = crossMidnight() && last <= startMinute;
            return new Window(Double.NEGATIVE_INFINITY, nextDay ? last + DAY_MINUTES : last);
        }
        double first = minuteOf(start);
        return last < first ? new Window(first, last + DAY_MINUTES) : onTheBetterDay(first, last);
    }

    /** When something happened that is known by its clock time alone. */
    double moment(LocalTime time) {
        return onTheBetterDay(minuteOf(time), minuteOf(time)).startMinute();
    }

    private double opening(double minute) {
        return minute < startMinute && minute + DAY_MINUTES <= endMinute ? minute + DAY_MINUTES : minute;
    }

    private Window onTheBetterDay(double first, double last) {
        boolean nextDay = crossMidnight() && overlap(first + DAY_MINUTES, last + DAY_MINUTES) > overlap(first, last);
        return nextDay ? new Window(first + DAY_MINUTES, last + DAY_MINUTES) : new Window(first, last);
    }

    /** Negative when apart: the length of the gap. */
    private double overlap(double first, double last) {
        return Math.min(last, endMinute) - Math.max(first, startMinute);
    }

    private boolean crossMidnight() {
        return endMinute > DAY_MINUTES;
    }

    static double minuteOf(LocalTime time) {
        return time.toSecondOfDay() / 60.0;
    }
}
