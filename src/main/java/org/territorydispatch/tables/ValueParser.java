package org.territorydispatch.tables;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column.Kind;
import org.territorydispatch.tables.Dates.Order;
import org.territorydispatch.tables.Numbers.Mark;

/** Gives each value of one file its column's type. */
final class ValueParser {
    private static final int DATES_REMEMBERED = 10_000;
    /** No stop takes so many hours that 05:00 could be trusted to mean them. */
    private static final int DOUBTFUL_SERVICE_HOURS = 3;

    private static final Pattern DEGREES = Pattern.compile("([\\d.,]+) ?°? ?([NSEW])|(.*\\d) ?°");

    private final List<Column<?>> columns;
    private final Habits habits;
    /** A history repeats few dates very often. */
    private final Map<String, LocalDate> dates = new HashMap<>();

    private final DayNumbers dayNumbers;

    ValueParser(List<Column<?>> columns, Habits habits, Source source) {
        this.columns = columns;
        this.habits = habits;
        dayNumbers = new DayNumbers(source.dayZero());
    }

    /** @throws BadValue if the column cannot take the value */
    Object parse(Value value, int index) {
        Column<?> column = columns.get(index);
        if (value.type() == Value.Type.FAULT) {
            throw new BadValue(value.text());
        }
        Texts.checkLength(value.text(), column.longest());
        return switch (column.kind()) {
            case TEXT -> Texts.checked(value.text(), column.longest());
            case PAIRS -> column.keepsTexts() ? pairs(value, column) : amounts(value, index);
            case COORDINATE, DECIMAL -> inRange(value, index);
            case WHOLE -> whole(value, index);
            case DATE -> day(dayNumbers.spelledOut(value, column), column.expectedDay());
            case CLOCK -> clock(dayNumbers.spelledOut(value, column));
            case MOMENT -> moment(dayNumbers.spelledOut(value, column));
            case FLAG -> flag(value.text());
            case NAMES -> ListParser.labels(value);
            case WEEKDAYS -> ListParser.weekdays(value);
            case CLOCK_SPANS -> ListParser.clockSpans(value, this::clock);
            case DATE_SPANS ->
                ListParser.dateSpans(value, text -> day(dayNumbers.spelledOut(Value.typed(text), column), null));
        };
    }

    /** What can be kept of text that {@link #parse} refused; null if nothing can. */
    @Nullable
    Object mend(Value value, int index) {
        Column<?> column = columns.get(index);
        if (value.type() == Value.Type.FAULT || !column.kind().isText()) {
            return null;
        }
        if (column.kind() == Kind.TEXT) {
            return Texts.mended(value.text(), column.longest());
        }
        if (!column.keepsTexts()) {
            return soundAmounts(value, index);
        }
        var byKey = new LinkedHashMap<String, String>();
        value.members().forEach((key, member) -> {
            if (member.type() != Value.Type.FAULT && !key.isBlank() && byKey.size() < Pairs.MOST) {
                byKey.put(Texts.mended(key, Column.LONGEST_VALUE), Texts.mended(member.text(), column.longest()));
            }
        });
        return new Pairs(byKey);
    }

    Stream<Warning> warnings() {
        return dayNumbers.warnings();
    }

    /** The number, whatever its column's range. */
    double number(Value value, int index) {
        String text = value.text();
        if (value.type() == Value.Type.NUMBER) {
            return Double.parseDouble(text);
        }
        Column<?> column = columns.get(index);
        if (column.kind() == Kind.COORDINATE) {
            return Character.isDigit(text.charAt(text.length() - 1)) ? degrees(text) : degreesWithUnit(text, column);
        }
        ToDoubleFunction<String> plain = digits -> Numbers.parse(digits, number -> habits.markOf(number, index));
        if (column.isMinutes()) {
            boolean service = column.name().equals(Columns.SERVICE_MINUTES.name());
            return Durations.minutes(text, service ? DOUBTFUL_SERVICE_HOURS : Integer.MAX_VALUE, plain);
        }
        return plain.applyAsDouble(text);
    }

    private static Pairs pairs(Value value, Column<?> column) {
        if (value.members().size() > Pairs.MOST) {
            throw new BadValue(Pairs.TOO_MANY);
        }
        var byKey = new LinkedHashMap<String, String>();
        value.members().forEach((key, member) -> {
            if (key.isBlank()) {
                throw new BadValue("A key is empty. Give it a name.");
            }
            Texts.checked(key, Column.LONGEST_VALUE);
            try {
                if (member.type() == Value.Type.FAULT) {
                    throw new BadValue(member.text());
                }
                byKey.put(key, Texts.checked(member.text(), column.longest()));
            } catch (BadValue bad) {
                throw new BadValue("Under %s: %s".formatted(Problem.quote(key), bad.reason()));
            }
        });
        return new Pairs(byKey);
    }

    private Amounts amounts(Value value, int index) {
        if (value.members().size() > Amounts.MOST) {
            throw new BadValue("This has more than %d names. Leave some out.".formatted(Amounts.MOST));
        }
        var byName = new LinkedHashMap<String, Double>();
        value.members().forEach((name, member) -> byName.put(name, amount(name, member, index)));
        return new Amounts(byName);
    }

    /** Null if none is sound. */
    private @Nullable Amounts soundAmounts(Value value, int index) {
        var byName = new LinkedHashMap<String, Double>();
        for (Map.Entry<String, Value> member : value.members().entrySet()) {
            try {
                if (byName.size() < Amounts.MOST) {
                    byName.put(member.getKey(), amount(member.getKey(), member.getValue(), index));
                }
            } catch (BadValue alreadyWarnedOf) {
                continue;
            }
        }
        return byName.isEmpty() ? null : new Amounts(byName);
    }

    private double amount(String name, Value member, int index) {
        if (name.isBlank() || !name.equals(name.strip())) {
            throw new BadValue(name, "is empty, or has blanks around it. Give a name such as kg.");
        }
        Texts.checked(name, Listed.LONGEST_NAME);
        try {
            if (member.type() == Value.Type.FAULT) {
                throw new BadValue(member.text());
            }
            Texts.checkLength(member.text(), Column.LONGEST_VALUE);
            return inRange(member, index);
        } catch (BadValue bad) {
            throw new BadValue("Under %s: %s".formatted(Problem.quote(name), bad.reason()));
        }
    }

    private static boolean flag(String text) {
        String key = Names.key(text);
        if (!Vocabulary.YES.contains(key) && !Vocabulary.NO.contains(key)) {
            throw new BadValue(text, "is neither true nor false. Write one of these, or yes or no.");
        }
        return Vocabulary.YES.contains(key);
    }

    private static double degrees(String text) {
        return Numbers.parse(text, number -> number.indexOf(',') >= 0 ? Mark.COMMA : Mark.POINT);
    }

    private static double degreesWithUnit(String text, Column<?> column) {
        Matcher match = DEGREES.matcher(text);
        if (match.matches() && match.group(3) != null) {
            return degrees(match.group(3));
        }
        String hemispheres = Names.key(column.name()).endsWith("lat") ? "NS" : "EW";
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
        Column<?> column = columns.get(index);
        if (!column.words().isEmpty() && value.text().chars().noneMatch(Character::isDigit)) {
            Long named = column.words().get(Names.key(value.text()));
            if (named == null) {
                throw new BadValue(
                        value.text(),
                        "is no %s. Write low, medium, high or urgent, or a whole number %s."
                                .formatted(column.name(), column.range().describe()));
            }
            return named;
        }
        if (value.type() != Value.Type.NUMBER && !Numbers.isNumber(value.text())) {
            throw new BadValue(value.text(), "is not a number. Write a whole number, such as 12.");
        }
        double number = inRange(value, index);
        if (number != Math.rint(number)) {
            throw new BadValue(value.text(), "has a fraction. Use a whole number.");
        }
        return (long) number;
    }

    private LocalDate day(String text, @Nullable LocalDate expected) {
        LocalDate known = dates.get(text);
        if (known != null) {
            return known;
        }
        Function<String, LocalDate> dateOf = expected == null ? this::date : date -> dateOrExpected(date, expected);
        Moment moment = Times.find(text, dateOf);
        if (moment == null || moment.date() == null) {
            return dateOf.apply(text);
        }
        if (moment.offset() != null && !moment.time().equals(LocalTime.MIDNIGHT)) {
            throw new BadValue(text, "may be another day at the depot. Give the date alone, as 2025-03-13.");
        }
        return moment.date();
    }

    /** Where the file does not tell day from month, all that matters is whether one reading is the expected day. */
    private LocalDate dateOrExpected(String text, LocalDate expected) {
        LocalDate dayFirst =
                Dates.parse(text, date -> Objects.requireNonNullElse(habits.orderIfShown(date), Order.DMY));
        LocalDate monthFirst =
                Dates.parse(text, date -> Objects.requireNonNullElse(habits.orderIfShown(date), Order.MDY));
        return monthFirst.equals(expected) ? monthFirst : dayFirst;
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
