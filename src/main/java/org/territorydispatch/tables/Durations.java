package org.territorydispatch.tables;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people and programs write them, in minutes. */
final class Durations {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(?i)(\\d{1,2}) ?(?:h|hrs?|hours?|std\\.?) ?([0-5]?\\d) ?(?:m|min\\p{L}*\\.?)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)\\.?");
    private static final Pattern ISO = Pattern.compile("PT[\\d.HMS]{2,20}");

    private Durations() {}

    /**
     * @param doubtfulHours from this many hours on, 05:00 may as well be five minutes or a time of day, and is refused
     * @param numberOf reads a plain number
     * @throws BadValue if the text is no duration
     */
    static double minutes(String written, int doubtfulHours, ToDoubleFunction<String> numberOf) {
        if (written.chars().allMatch(c -> c == '.' || c >= '0' && c <= '9')) {
            return numberOf.applyAsDouble(written);
        }
        String text = Numbers.tidy(written);
        Matcher match = CLOCK.matcher(text);
        if (match.matches()) {
            if (match.group(3) == null && Integer.parseInt(match.group(1)) >= doubtfulHours) {
                throw new BadValue(written, "could be hours or minutes. Write the minutes alone, or as 00:15:00.");
            }
            return hoursAndMinutes(match) + (match.group(3) == null ? 0 : Double.parseDouble(match.group(3)) / 60);
        }
        if (match.usePattern(HOURS_AND_MINUTES).matches()) {
            return hoursAndMinutes(match);
        }
        if (match.usePattern(ISO).matches()) {
            try {
                return Duration.parse(text).toSeconds() / 60.0;
            } catch (DateTimeParseException e) {
                throw new BadValue(written, "is not a duration. Write the minutes alone, or as 00:15:00.");
            }
        }
        double unit = match.usePattern(WITH_UNIT).matches() ? Units.minutesIn(match.group(2)) : 0;
        if (unit == 0) {
            return numberOf.applyAsDouble(written);
        }
        double number = numberOf.applyAsDouble(match.group(1));
        return unit < 1 ? number / 60 : number * unit;
    }

    private static int hoursAndMinutes(Matcher match) {
        return 60 * Integer.parseInt(match.group(1)) + Integer.parseInt(match.group(2));
    }
}
