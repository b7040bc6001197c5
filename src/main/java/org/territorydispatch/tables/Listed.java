package org.territorydispatch.tables;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of the columns that hold lists. Each prints as a table would hold it. */
public final class Listed {
    /** The most characters in a label, and in the name of an amount. */
    public static final int LONGEST_NAME = 50;

    public static final int MOST_LABELS = 50;
    public static final int MOST_CLOCK_SPANS = 20;
    public static final int MOST_DATE_SPANS = 200;

    private Listed() {}

    /** Distinct names as they were typed. None holds a comma, a semicolon or a bar. */
    public record Labels(List<String> names) {
        @Override
        public String toString() {
            return String.join("; ", names);
        }
    }

    /** At least one day, from Monday on. */
    public record Weekdays(List<DayOfWeek> days) {
        @Override
        public String toString() {
            return days.stream()
                    .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                    .collect(Collectors.joining(", "));
        }
    }

    /** Two clock times, of which one may be open. The end may be the earlier one, as on a night shift. */
    public record ClockSpan(
            @Nullable LocalTime start, @Nullable LocalTime end) {
        @Override
        public String toString() {
            return Objects.toString(start, "") + "-" + Objects.toString(end, "");
        }
    }

    public record ClockSpans(List<ClockSpan> spans) {
        @Override
        public String toString() {
            return spans.stream().map(ClockSpan::toString).collect(Collectors.joining("; "));
        }
    }

    /** Both dates are included, and the first is not after the second. */
    public record DateSpan(LocalDate from, LocalDate to) {
        @Override
        public String toString() {
            return from.equals(to) ? from.toString() : from + " to " + to;
        }
    }

    public record DateSpans(List<DateSpan> spans) {
        @Override
        public String toString() {
            return spans.stream().map(DateSpan::toString).collect(Collectors.joining("; "));
        }
    }
}
