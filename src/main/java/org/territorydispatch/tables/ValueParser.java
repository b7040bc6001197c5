package org.territorydispatch.tables;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.territorydispatch.tables.Column.Kind;
import org.territorydispatch.tables.Numbers.Mark;

/** Gives each value of one file its column's type. */
final class ValueParser {
    private static final int LONGEST_TEXT = 200;
    private static final int DATES_REMEMBERED = 10_000;
    private static final Pattern MINUTES = Pattern.compile("(?i)(.*\\d) ?min(s|utes?|\\.)?");
    private static final Pattern DEGREES = Pattern.compile("([\\d.,]+) ?°? ?([NSEW])|(.*\\d) ?°");

    private final List<Column<?>> columns;
    private final Habits habits;
    /** A history repeats few dates very often. */
    private final Map<String, LocalDate> dates = new HashMap<>();

    ValueParser(List<Column<?>> columns, Habits habits) {
        this.columns = columns;
        this.habits = habits;
    }

    /** @throws BadValue if the column cannot take the value */
    Object parse(Value value, int index) {
        Column<?> column = columns.get(index);
        if (value.type() == Value.Type.FAULT) {
            throw new BadValue(value.text());
        }
        int length = value.text().codePointCount(0, value.text().length());
        if (length > LONGEST_TEXT) {
            throw new BadValue(value.text(), "has %d characters. Use at most %d.".formatted(length, LONGEST_TEXT));
        }
        return switch (column.kind()) {
            case TEXT -> text(value.text());
            case COORDINATE, DECIMAL -> inRange(value, index);
            case WHOLE -> whole(value, index);
            case DATE -> day(Numbers.tidy(value.text()));
            case CLOCK -> clock(Numbers.tidy(value.text()));
            case MOMENT -> moment(Numbers.tidy(value.text()));
        };
    }

    /** The number, whatever its column's range. */
    double number(Value value, int index) {
        String text = value.text();
        if (value.type() == Value.Type.NUMBER) {
            return Double.parseDouble(text);
        }
        Column<?> column = columns.get(index);
        boolean hasUnit = !Character.isDigit(text.charAt(text.length() - 1));
        if (column.kind() == Kind.COORDINATE) {
            return hasUnit ? degreesWithUnit(text, column) : degrees(text);
        }
        if (hasUnit && column.name().contains("inutes")) {
            Matcher minutes = MINUTES.matcher(text);
            text = minutes.matches() ? minutes.group(1) : text;
        }
        return Numbers.parse(text, number -> habits.markOf(number, index));
    }

    private static double degrees(String text) {
        return Numbers.parse(text, number -> number.indexOf(',') >= 0 ? Mark.COMMA : Mark.POINT);
    }

    private static double degreesWithUnit(String text, Column<?> column) {
        Matcher match = DEGREES.matcher(text);
        if (match.matches() && match.group(3) != null) {
            return degrees(match.group(3));
        }
        String hemispheres = column.name().equals(Columns.LAT.name()) ? "NS" : "EW";
        int side = match.matches() ? hemispheres.indexOf(match.group(2)) : -1;
        return side < 0 ? degrees(text) : degrees(match.group(1)) * (side == 0 ? 1 : -1);
    }

    private double inRange(Value value, int index) {
        double number = number(value, index);
        Range range = columns.get(index).range();
        if (!range.contains(number)) {
            throw new BadValue(value.text(), "is out of range. Use a number %s.".formatted(range.describe()));
        }
        return number + 0.0; // Minus zero becomes zero.
    }

    private long whole(Value value, int index) {
        double number = inRange(value, index);
        if (number != Math.rint(number)) {
            throw new BadValue(value.text(), "has a fraction. Use a whole number.");
        }
        return (long) number;
    }

    private static String text(String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (c < ' ' && c != '\t' && c != '\n' && c != '\r' || Character.getType(c) == Character.SURROGATE) {
                throw new BadValue(text, "holds the unprintable character U+%04X. Remove it.".formatted(c));
            }
            i += Character.charCount(c);
        }
        return text;
    }

    private LocalDate day(String text) {
        LocalDate known = dates.get(text);
        if (known != null) {
            return known;
        }
        Moment moment = Times.find(text, this::date);
        if (moment == null || moment.date() == null) {
            return date(text);
        }
        if (moment.offset() != null && !moment.time().equals(LocalTime.MIDNIGHT)) {
            throw new BadValue(text, "may be another day at the depot. Give the date alone, as 2025-03-13.");
        }
        return moment.date();
    }

    private LocalDate date(String text) {
        LocalDate date = dates.get(text);
        if (date == null) {
            date = Dates.parse(text, habits::orderOf);
            if (dates.size() < DATES_REMEMBERED) {
                dates.put(text, date);
            }
        }
        return date;
    }

    private LocalTime clock(String text) {
        Moment moment = Times.find(text, this::date);
        if (moment == null) {
            throw new BadValue(text, "is not a clock time. Write it as 14:30 or 2:30 PM.");
        }
        if (moment.offset() != null) {
            throw new BadValue(text, "has an offset. Give the time on the depot's clock, as 14:30.");
        }
        return moment.time();
    }

    private Moment moment(String text) {
        Moment moment = Times.find(text, this::date);
        if (moment == null) {
            throw new BadValue(text, "is not a time. Write it as 14:30, 2025-03-13 14:30 or 2025-03-13T14:30+01:00.");
        }
        return moment;
    }
}
