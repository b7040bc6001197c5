package org.territorydispatch.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates as people and spreadsheets write them. */
final class Dates {
    /** Which of a date's first two numbers is the day. */
    enum Order {
        DMY,
        MDY
    }

    /** The day from which spreadsheets count, unless a workbook counts from 1904. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})\\.?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4}|\\d{2})");
    private static final String WEEKDAY = "(?:\\p{L}+\\.?,? )?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?";
    private static final String MONTH = "(?<month>\\p{L}+)\\.?";
    private static final String YEAR = ",?[-/ ](?<year>\\d{4}|\\d{2})";
    private static final List<Pattern> NAMED_MONTH = List.of(
            Pattern.compile(WEEKDAY + DAY + "[-/ ]?" + MONTH + YEAR),
            Pattern.compile(WEEKDAY + MONTH + "[-/ ]" + DAY + YEAR));
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Map<String, Integer> MONTHS = monthNames();
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2199;

    private Dates() {}

    /**
     * @param orderOf asked only about a date such as 03/04/2025, whose day and month are both numbers and differ
     * @throws BadValue if the text is not a date
     */
    static LocalDate parse(String text, Function<String, Order> orderOf) {
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches() || match.usePattern(COMPACT).matches()) {
            return date(text, match.group(1), number(match, 2), number(match, 3), "");
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            int first = number(match, 1);
            int second = number(match, 2);
            return first == second || orderOf.apply(text) == Order.DMY
                    ? date(text, match.group(3), second, first, ", read as day, month, year")
                    : date(text, match.group(3), first, second, ", read as month, day, year");
        }
        for (Pattern pattern : NAMED_MONTH) {
            if (match.usePattern(pattern).matches()) {
                Integer month = MONTHS.get(match.group("month").toLowerCase(Locale.ROOT));
                if (month != null) {
                    return date(text, match.group("year"), month, Integer.parseInt(match.group("day")), "");
                }
            }
        }
        if (match.usePattern(SERIAL).matches()) {
            throw new BadValue(text, "looks like a spreadsheet's day number. Format the column as dates, and save.");
        }
        throw new BadValue(text, "is not a date. Write it as 2025-03-13.");
    }

    /** The order that a date, perhaps followed by a time, proves its writer to use, if it proves any. */
    static @Nullable Order orderShownBy(String text) {
        Matcher match = YEAR_LAST.matcher(text);
        if (!match.lookingAt() || number(match, 1) > 12 == number(match, 2) > 12) {
            return null;
        }
        return number(match, 1) > 12 ? Order.DMY : Order.MDY;
    }

    private static LocalDate date(String text, String yearDigits, int month, int day, String reading) {
        int year = Integer.parseInt(yearDigits);
        if (yearDigits.length() == 2) {
            year += year < FIRST_YEAR % 100 ? 2000 : 1900;
        }
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new BadValue(text, "has the year %d. Use %d to %d.".formatted(year, FIRST_YEAR, LAST_YEAR));
        }
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException noSuchDay) {
            throw new BadValue(text, "is no day of the calendar%s. Write it as 2025-03-13.".formatted(reading));
        }
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static Map<String, Integer> monthNames() {
        var names = new HashMap<String, Integer>();
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
            Locale locale = Locale.forLanguageTag(language);
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                    String name = month.getDisplayName(style, locale);
                    names.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
                }
            }
        }
        return Map.copyOf(names);
    }
}
