package org.territorydispatch.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Clock times as people write them, alone or after a date. Fractions of a second are dropped. */
final class Times {
    private static final Pattern ENDS_IN_A_TIME = Pattern.compile(
            "(?:^|(?<=\\d)T|,? +)(?<hour>\\d{1,2})"
                    + "(?:[:h](?<minute>\\d{2})(?::(?<second>\\d{2})(?:[.,]\\d{1,9})?)?|(?= ?[ap]))"
                    + "(?: ?(?<half>[ap])\\.?m\\.?)?"
                    + "(?: ?(?:(?<utc>Z|UTC|GMT)|(?:UTC|GMT)?(?<offset>[+-]\\d{2}(?::?\\d{2})?)))?$",
            Pattern.CASE_INSENSITIVE);
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);

    private Times() {}

    /** A time with whatever date and offset stand beside it; null if the text does not end in a time. */
    static @Nullable Moment find(String text, Function<String, LocalDate> dateOf) {
        Matcher match = ENDS_IN_A_TIME.matcher(text);
        if (!match.find()) {
            return null;
        }
        LocalDate date = match.start() == 0 ? null : dateOf.apply(text.substring(0, match.start()));
        try {
            return new Moment(date, time(match), offset(match));
        } catch (DateTimeException outOfRange) {
            throw new BadValue(text, "is no time of day. Write it as 14:30, from 00:00 to 24:00.");
        }
    }

    private static LocalTime time(Matcher match) {
        int hour = number(match, "hour");
        int minute = number(match, "minute");
        int second = number(match, "second");
        String half = match.group("half");
        if (half != null) {
            boolean afternoon = half.equalsIgnoreCase("p");
            if (hour > 12 && !afternoon) {
                throw new DateTimeException("The morning ends at 12");
            }
            hour = hour > 12 ? hour : hour % 12 + (afternoon ? 12 : 0);
        }
        return hour == 24 && minute == 0 && second == 0 ? END_OF_DAY : LocalTime.of(hour, minute, second);
    }

    private static @Nullable ZoneOffset offset(Matcher match) {
        if (match.group("utc") != null) {
            return ZoneOffset.UTC;
        }
        return match.group("offset") == null ? null : ZoneOffset.of(match.group("offset"));
    }

    private static int number(Matcher match, String group) {
        String digits = match.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
