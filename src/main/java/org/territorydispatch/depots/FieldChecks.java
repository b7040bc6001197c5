package org.territorydispatch.depots;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Amounts;
import org.territorydispatch.tables.Listed;

/** Checks the fields of settings, reporting each fault by the field's path. A faulty field reads as left out. */
final class FieldChecks {
    /** Far above any real figure, and far below where sums lose their precision. */
    static final double MOST_MINUTES = 1e6;

    static final double MOST_CAPACITY = 1e12;

    private static final int LONGEST_TEXT = 200;
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private final BiConsumer<String, String> faults;

    /** @param faults takes a field's path and a message */
    FieldChecks(BiConsumer<String, String> faults) {
        this.faults = faults;
    }

    void reject(String field, String message) {
        faults.accept(field, message);
    }

    double number(String field, @Nullable Double value, double least, double most, double byDefault) {
        return Objects.requireNonNullElse(number(field, value, least, most), byDefault);
    }

    @Nullable
    Double number(String field, @Nullable Double value, double least, double most) {
        if (value == null || (value >= least && value <= most)) {
            return value;
        }
        reject(
                field,
                "%s is out of range. Give a number from %s to %s.".formatted(plain(value), plain(least), plain(most)));
        return null;
    }

    @Nullable
    Integer whole(String field, @Nullable Integer value, int least, int most) {
        return value == null || number(field, (double) value, least, most) == null ? null : value;
    }

    /** Numbers by name, such as a van's capacities. */
    void amounts(String field, Map<String, Double> byName) {
        if (byName.size() > Amounts.MOST) {
            reject(field, "This has %d names. Give at most %d.".formatted(byName.size(), Amounts.MOST));
            return;
        }
        byName.forEach((name, amount) -> {
            if (name.isBlank()
                    || !name.equals(name.strip())
                    || name.codePointCount(0, name.length()) > Listed.LONGEST_NAME
                    || name.codePoints()
                            .anyMatch(point -> point < ' ' || Character.getType(point) == Character.SURROGATE)) {
                reject(
                        field,
                        "%s is no name. Give 1 to %d printable characters, such as kg, without blanks around them."
                                .formatted(Problem.quote(name), Listed.LONGEST_NAME));
            } else {
                number(field + "." + name, amount, 0, MOST_CAPACITY);
            }
        });
    }

    /** Null if it is faulty. */
    @Nullable
    Point place(String field, DepotSettings.DepotLocation place) {
        Double lat = degrees(field + ".lat", place.lat(), 90);
        Double lon = degrees(field + ".lon", place.lon(), 180);
        return lat == null || lon == null ? null : new Point(lat, lon);
    }

    /** Checks that the depot's slack leaves something of a shift and of its longest route. Both are without gaps. */
    void slackFits(@Nullable String field, double slackMinutes, ShiftTerms shift, VehicleSettings van) {
        double whole = shift.hours().longestMinutes();
        double route = Objects.requireNonNullElse(van.maxRouteMinutes(), whole);
        if (slackMinutes >= Math.min(whole, route) && route > 0) {
            String limit = route < whole ? "maxRouteMinutes" : "shiftMinutes";
            reject(
                    Objects.requireNonNullElse(field, limit),
                    "The depot's slackMinutes, %s, leave nothing of %s minutes of work. Lower the slack, or raise %s."
                            .formatted(plain(slackMinutes), plain(Math.min(whole, route)), limit));
        }
    }

    @Nullable
    String text(String field, @Nullable String value) {
        if (value == null) {
            return null;
        }
        if (value.codePointCount(0, value.length()) > LONGEST_TEXT) {
            reject(field, "%s is too long. Give at most %d characters.".formatted(Problem.quote(value), LONGEST_TEXT));
        } else if (value.codePoints()
                .anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            reject(field, "%s holds a character that is not text. Remove it.".formatted(Problem.quote(value)));
        }
        return value;
    }

    ShiftTerms shift(ShiftFields given) {
        BreakSettings rest = given.rest();
        if (rest != null && rest.minutes() == null) {
            reject("break.minutes", "This is missing. Give the break's length, or 0 for no break.");
        }
        if (rest != null && rest.minutes() != null && rest.minutes() > 0) {
            requireEnd("break.windowStart", rest.windowStart());
            requireEnd("break.windowEnd", rest.windowEnd());
        }
        return new ShiftTerms(
                clock("shiftStart", given.shiftStart()),
                number("shiftMinutes", given.shiftMinutes(), 1, MOST_MINUTES),
                number("maxOvertimeMinutes", given.maxOvertimeMinutes(), 0, MOST_MINUTES),
                number("capacity", given.capacity(), 1e-6, MOST_CAPACITY),
                rest == null ? null : number("break.minutes", rest.minutes(), 0, WorkingHours.DAY_MINUTES),
                rest == null ? null : clock("break.windowStart", rest.windowStart()),
                rest == null ? null : clock("break.windowEnd", rest.windowEnd()));
    }

    /** Checks that the break of terms without gaps fits its window. */
    void breakFits(ShiftTerms terms) {
        Double minutes = terms.breakMinutes();
        LocalTime start = terms.breakWindowStart();
        LocalTime end = terms.breakWindowEnd();
        if (minutes == null || start == null || end == null) {
            return;
        }
        Window window = terms.hours().window(start, end);
        if (!terms.hours().admits(start, end)) {
            reject(
                    "break.windowEnd",
                    "The window ends at %s, before it starts at %s, and the shift does not cross midnight. Give a later end."
                            .formatted(end, start));
        } else if (window.endMinute() - window.startMinute() < minutes - 1e-9) {
            reject(
                    "break.minutes",
                    "A break of %s minutes does not fit between %s and %s. Shorten it, or widen its window."
                            .formatted(plain(minutes), start, end));
        }
    }

    private @Nullable Double degrees(String field, @Nullable Double value, int most) {
        if (value == null) {
            reject(field, "This is missing. Give degrees from -%d to %d.".formatted(most, most));
        }
        return number(field, value, -most, most);
    }

    private void requireEnd(String field, @Nullable String time) {
        if (time == null) {
            reject(field, "This is missing. Give both ends of the break's window, such as 11:30 and 14:00.");
        }
    }

    private @Nullable LocalTime clock(String field, @Nullable String text) {
        if (text == null) {
            return null;
        }
        try {
            return field.endsWith("End") && text.equals("24:00") ? LocalTime.MIDNIGHT : LocalTime.parse(text, CLOCK);
        } catch (DateTimeParseException e) {
            reject(
                    field,
                    "%s is not a clock time. Give HH:mm or HH:mm:ss, such as 08:00.".formatted(Problem.quote(text)));
            return null;
        }
    }

    private static String plain(double value) {
        boolean readable = value == 0 || (Math.abs(value) >= 1e-9 && Math.abs(value) < 1e15);
        return readable ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }
}
