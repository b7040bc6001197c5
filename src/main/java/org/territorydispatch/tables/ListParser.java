package org.territorydispatch.tables;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the values of {@link Listed}, from a JSON list or from the text of one cell. Faults are {@link BadValue}s. */
final class ListParser {
    private static final Pattern ITEMS = Pattern.compile("[,;|\\n]");
    /** "Aug 4, 2025" holds a comma, so one separates dates only after a digit and before a whole numeric date. */
    private static final Pattern DATE_ITEMS = Pattern.compile("[;|\\n]|(?<=\\d), ?(?=\\d{1,4}[-/.]\\d)");

    private static final Pattern THROUGH = Pattern.compile("(?i)[-–—]|\\.\\.| (?:to|bis|à|a|tot) ");
    private static final Pattern DATES_THROUGH = Pattern.compile(
            "(?i)[–—]|\\.\\.| (?:-|to|bis|au|al|a|tot) " + "|(?<=\\d{4}-\\d\\d-\\d\\d)[-/](?=\\d{4})|(?<=[./]\\d{4})-");
    private static final Pattern WEEKDAY_ITEMS = Pattern.compile("[,;|/+&\\s]+");
    private static final Set<String> EVERY_DAY = Names.keys("all, daily, every day, täglich");
    private static final List<Map<String, DayOfWeek>> WEEKDAYS_BY_LANGUAGE = Stream.of(
                    "en", "de", "fr", "es", "it", "nl", "pt")
            .map(ListParser::weekdayNames)
            .toList();

    private ListParser() {}

    static Listed.Labels labels(Value value) {
        List<String> names = texts(value, ITEMS).stream().distinct().toList();
        checkCount(names.size(), Listed.MOST_LABELS);
        for (String name : names) {
            Texts.checked(name, Listed.LONGEST_NAME);
            if (ITEMS.matcher(name).find()) {
                throw new BadValue(
                        name, "holds a comma, a semicolon or a bar. Give each name on its own, without one.");
            }
        }
        return new Listed.Labels(names);
    }

    static Listed.Weekdays weekdays(Value value) {
        if (EVERY_DAY.contains(Names.key(value.text()))) {
            return new Listed.Weekdays(List.of(DayOfWeek.values()));
        }
        String text = String.join(",", texts(value, ITEMS));
        List<String> runs = split(THROUGH.matcher(text).replaceAll("-").replaceAll(" *- *", "-"), WEEKDAY_ITEMS);
        if (runs.isEmpty()) {
            throw new BadValue("This names no day. Give at least one, or leave it out for every day.");
        }
        // One language at a time, since an abbreviation in one may be another day in the next.
        for (Map<String, DayOfWeek> names : WEEKDAYS_BY_LANGUAGE) {
            Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
            if (runs.stream().allMatch(run -> addRun(run, names, days))) {
                return new Listed.Weekdays(List.copyOf(days));
            }
        }
        throw new BadValue(
                text, "is not days of the week. Use mon, tue, wed, thu, fri, sat and sun, or a run such as Mon-Fri.");
    }

    static Listed.ClockSpans clockSpans(Value value, Function<String, LocalTime> clock) {
        List<Listed.ClockSpan> spans = new ArrayList<>();
        for (Value item : items(value, ITEMS, Listed.MOST_CLOCK_SPANS)) {
            List<String> ends = ends(item, THROUGH, "start", "end");
            if (ends.size() != 2 || String.join("", ends).isEmpty()) {
                throw new BadValue(item.text(), "is not a window. Give its start and end, such as 09:00-11:00.");
            }
            spans.add(new Listed.ClockSpan(
                    ends.get(0).isEmpty() ? null : clock.apply(ends.get(0)),
                    ends.get(1).isEmpty() ? null : clock.apply(ends.get(1))));
        }
        return new Listed.ClockSpans(spans);
    }

    static Listed.DateSpans dateSpans(Value value, Function<String, LocalDate> date) {
        List<Listed.DateSpan> spans = new ArrayList<>();
        for (Value item : items(value, DATE_ITEMS, Listed.MOST_DATE_SPANS)) {
            List<String> ends = ends(item, DATES_THROUGH, "from", "to");
            if (ends.size() > 2 || ends.contains("")) {
                throw new BadValue("A span needs two dates. Give from and to, such as 2025-08-04 to 2025-08-15.");
            }
            var span = new Listed.DateSpan(date.apply(ends.get(0)), date.apply(ends.get(ends.size() - 1)));
            if (span.to().isBefore(span.from())) {
                throw new BadValue("This ends on %s, before it starts on %s. Swap the two dates."
                        .formatted(span.to(), span.from()));
            }
            spans.add(span);
        }
        return new Listed.DateSpans(spans);
    }

    /** The dates in a cell of spans, as they were written. */
    static Stream<String> datesIn(String text) {
        return DATE_ITEMS
                .splitAsStream(text)
                .flatMap(DATES_THROUGH::splitAsStream)
                .map(String::strip);
    }

    /** Adds a day, or a run that may pass Sunday. False if a name is unknown. */
    private static boolean addRun(String run, Map<String, DayOfWeek> names, Set<DayOfWeek> days) {
        String[] ends = run.split("-", -1);
        DayOfWeek first = names.get(Names.key(ends[0]));
        DayOfWeek last = names.get(Names.key(ends[ends.length - 1]));
        if (first == null || last == null || ends.length > 2) {
            return false;
        }
        for (DayOfWeek day = first; day != last; day = day.plus(1)) {
            days.add(day);
        }
        days.add(last);
        return true;
    }

    /** A span's ends, from the fields of a JSON object or from its text. An open one is empty. */
    private static List<String> ends(Value item, Pattern through, String first, String second) {
        if (item.type() != Value.Type.OBJECT) {
            return Arrays.stream(through.split(item.text(), -1))
                    .map(String::strip)
                    .toList();
        }
        for (String field : item.members().keySet()) {
            if (!field.equals(first) && !field.equals(second)) {
                throw new BadValue(field, "is no known field. The fields here are %s and %s.".formatted(first, second));
            }
        }
        return Stream.of(first, second)
                .map(field -> text(item.members().getOrDefault(field, Value.EMPTY)))
                .toList();
    }

    private static List<String> texts(Value value, Pattern separator) {
        return items(value, separator, Listed.MOST_DATE_SPANS).stream()
                .map(ListParser::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static String text(Value item) {
        if (item.type() == Value.Type.FAULT) {
            throw new BadValue(item.text());
        }
        if (item.type() == Value.Type.OBJECT) {
            throw new BadValue("This holds an object. Give text, in quotes.");
        }
        Texts.checkLength(item.text(), Column.LONGEST_VALUE);
        return item.text().strip();
    }

    private static List<Value> items(Value value, Pattern separator, int most) {
        List<Value> items = value.type() == Value.Type.LIST
                ? List.copyOf(value.members().values())
                : split(value.text(), separator).stream().map(Value::typed).toList();
        checkCount(items.size(), most);
        items.stream().filter(item -> item.type() != Value.Type.OBJECT).forEach(ListParser::text);
        return items;
    }

    private static List<String> split(String text, Pattern separator) {
        return separator.splitAsStream(text).filter(item -> !item.isBlank()).toList();
    }

    private static void checkCount(int count, int most) {
        if (count > most) {
            throw new BadValue("This lists more than %d. Leave some out.".formatted(most));
        }
    }

    /** Each day's name, and every start of it from two letters on that no other day shares. */
    private static Map<String, DayOfWeek> weekdayNames(String language) {
        var byKey = new HashMap<String, DayOfWeek>();
        var shared = new HashSet<String>();
        for (DayOfWeek day : DayOfWeek.values()) {
            String name = Names.key(day.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)));
            for (int length = 2; length <= name.length(); length++) {
                if (byKey.put(name.substring(0, length), day) != null) {
                    shared.add(name.substring(0, length));
                }
            }
        }
        byKey.keySet().removeAll(shared);
        return Map.copyOf(byKey);
    }
}
