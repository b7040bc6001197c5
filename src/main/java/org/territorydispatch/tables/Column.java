package org.territorydispatch.tables;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field that a caller wants from each row. A JSON field must carry exactly its name; a table's header may also be
 * one of its aliases, in any case and with any spaces or punctuation. Immutable.
 *
 * <p>A header that only probably means the field is read <em>tentatively</em>: two candidates, or a value that does not
 * fit, give a warning and never a refusal. So a new field or header cannot break a file that has such a column.
 *
 * @param <T> the type of its values
 */
public final class Column<T> {
    enum Kind {
        TEXT,
        PAIRS,
        COORDINATE,
        DECIMAL,
        WHOLE,
        DATE,
        CLOCK,
        MOMENT,
        FLAG,
        NAMES,
        WEEKDAYS,
        CLOCK_SPANS,
        DATE_SPANS;

        boolean isNumeric() {
            return this == COORDINATE || this == DECIMAL || this == WHOLE;
        }

        boolean isText() {
            return this == TEXT || this == PAIRS;
        }

        /** Whether its values may hold no digit. */
        boolean isWordy() {
            return isText() || this == FLAG || this == NAMES || this == WEEKDAYS;
        }

        /** Whether JSON may give it as a list. */
        boolean isList() {
            return this == NAMES || this == WEEKDAYS || this == CLOCK_SPANS || this == DATE_SPANS;
        }
    }

    /** The most characters in an id, a number, a date or a key. */
    static final int LONGEST_VALUE = 200;

    private static final int LONGEST_LIST = 10_000;

    private final String name;
    private final List<String> aliases;
    /** Of the name, then of each alias. */
    private final List<String> keys;

    private final Kind kind;
    private final Class<T> type;

    // These are set only on a fresh copy, in with().
    private boolean required;
    private boolean tentative;
    private Range range = Range.ANY;
    private int longest = LONGEST_VALUE;
    private List<Part> parts = List.of();
    private Map<String, Long> words = Map.of();
    private Guess guess = Guess.NONE;
    private @Nullable String singular;
    private @Nullable String parent;
    private @Nullable String standIn;
    private @Nullable LocalDate expectedDay;

    private Column(String name, List<String> aliases, Kind kind, Class<T> type) {
        this.name = name;
        this.aliases = aliases;
        keys = Stream.concat(Stream.of(name), aliases.stream()).map(Names::key).toList();
        this.kind = kind;
        this.type = type;
    }

    private static <T> Column<T> of(String name, String[] aliases, Kind kind, Class<T> type) {
        return new Column<>(name, List.of(aliases), kind, type);
    }

    private Column<T> with(Consumer<Column<T>> change) {
        var copy = new Column<>(name, aliases, kind, type);
        copy.required = required;
        copy.tentative = tentative;
        copy.range = range;
        copy.longest = longest;
        copy.parts = parts;
        copy.words = words;
        copy.guess = guess;
        copy.singular = singular;
        copy.parent = parent;
        copy.standIn = standIn;
        copy.expectedDay = expectedDay;
        change.accept(copy);
        return copy;
    }

    /** Text of at most 200 characters, kept as typed: 007 stays 007. */
    public static Column<String> text(String name, String... aliases) {
        return of(name, aliases, Kind.TEXT, String.class);
    }

    /** An identifier, which follows the rules of {@link #text}. */
    public static Column<String> id(String name, String... aliases) {
        return text(name, aliases);
    }

    /** Texts by key: an object in JSON, and in a table the columns headed {@code name:key}. */
    static Column<Pairs> pairs(String name) {
        return of(name, new String[0], Kind.PAIRS, Pairs.class).tentative();
    }

    /** Numbers by name: an object in JSON, and in a table the columns headed {@code singular:name}. */
    static Column<Amounts> amounts(String name, String singular) {
        Column<Amounts> column = new Column<>(name, List.of(), Kind.PAIRS, Amounts.class);
        return column.tentative().with(copy -> copy.singular = singular);
    }

    /** True or false; in a table also yes or no. */
    static Column<Boolean> flag(String name, String... aliases) {
        return of(name, aliases, Kind.FLAG, Boolean.class);
    }

    /** A list in JSON; in a table, {@code cold; heavy}. */
    static Column<Listed.Labels> labels(String name, String... aliases) {
        return list(of(name, aliases, Kind.NAMES, Listed.Labels.class));
    }

    /** A list in JSON; in a table, {@code Mon-Wed, Fri}. */
    static Column<Listed.Weekdays> weekdays(String name, String... aliases) {
        return list(of(name, aliases, Kind.WEEKDAYS, Listed.Weekdays.class));
    }

    /** A list of objects with start and end in JSON; in a table, {@code 09:00-11:00; 14:00-16:00}. */
    static Column<Listed.ClockSpans> clockSpans(String name, String... aliases) {
        return list(of(name, aliases, Kind.CLOCK_SPANS, Listed.ClockSpans.class));
    }

    /** A list of objects with from and to in JSON; in a table, {@code 2025-08-04 to 2025-08-15; 2025-09-01}. */
    static Column<Listed.DateSpans> dateSpans(String name, String... aliases) {
        return list(of(name, aliases, Kind.DATE_SPANS, Listed.DateSpans.class));
    }

    private static <T> Column<T> list(Column<T> column) {
        return column.tentative().upTo(LONGEST_LIST);
    }

    /** A finite number. If the name speaks of minutes, durations such as 00:15:00 are read too. */
    public static Column<Double> decimal(String name, String... aliases) {
        return of(name, aliases, Kind.DECIMAL, Double.class);
    }

    /** Decimal degrees. They have no thousands, so 52,520 needs no second thought. */
    static Column<Double> coordinate(String name, String... aliases) {
        return of(name, aliases, Kind.COORDINATE, Double.class);
    }

    /** A count: a fraction is refused, never cut. */
    public static Column<Long> whole(String name, String... aliases) {
        return of(name, aliases, Kind.WHOLE, Long.class);
    }

    public static Column<LocalDate> date(String name, String... aliases) {
        return of(name, aliases, Kind.DATE, LocalDate.class);
    }

    public static Column<LocalTime> clock(String name, String... aliases) {
        return of(name, aliases, Kind.CLOCK, LocalTime.class);
    }

    public static Column<Moment> moment(String name, String... aliases) {
        return of(name, aliases, Kind.MOMENT, Moment.class);
    }

    /** The same column, which a table must have and every row must fill. */
    public Column<T> required() {
        return with(copy -> copy.required = true);
    }

    /** The same required column, which a row may leave empty if it fills the other and none that the other excuses. */
    public Column<T> unlessGiven(Column<?> other) {
        return with(copy -> copy.standIn = other.name);
    }

    /** The same numeric column, with both bounds allowed. */
    public Column<T> within(double min, double max) {
        return with(copy -> copy.range = new Range(min, true, max));
    }

    /** The same numeric column, above zero and with the upper bound that it had. */
    public Column<T> positive() {
        return with(copy -> copy.range = new Range(0, false, range.max()));
    }

    /** The same text column, with room for this many characters. */
    public Column<T> upTo(int characters) {
        return with(copy -> copy.longest = characters);
    }

    /**
     * The same column, which JSON may also give inside the named object: lat as {@code "location": {"lat": 1}}, and
     * breakMinutes, whose name starts with the object's, as {@code "break": {"minutes": 30}}.
     */
    public Column<T> inside(String object) {
        return with(copy -> copy.parent = object);
    }

    /** The same date column, read tentatively, in JSON too. A date with two readings is this day if it can be. */
    public Column<T> expecting(LocalDate day) {
        return tentative().with(copy -> copy.expectedDay = day);
    }

    /** The same column, which a table gives tentatively even under its own name. */
    Column<T> tentative() {
        return with(copy -> copy.tentative = true);
    }

    /** The same column, read tentatively under these headers too. */
    Column<T> likely(Set<String> headerKeys) {
        return joinedFrom(List.of(new Part(0, Part.Role.MAIN, headerKeys)));
    }

    /** The same text column, which a table may spread over several of its own. */
    Column<T> joinedFrom(List<Part> pieces) {
        return with(copy -> copy.parts = pieces);
    }

    /** The same column, which is also found by a word within a header, such as dst_lat, if no header names it. */
    Column<T> guessedBy(Guess hints) {
        return with(copy -> copy.guess = hints);
    }

    /** The same whole column, which takes these words for numbers. */
    Column<T> withWords(Map<String, Long> numberByKey) {
        return with(copy -> copy.words = numberByKey);
    }

    public String name() {
        return name;
    }

    List<String> aliases() {
        return aliases;
    }

    List<String> keys() {
        return keys;
    }

    Kind kind() {
        return kind;
    }

    Class<T> type() {
        return type;
    }

    boolean isRequired() {
        return required;
    }

    boolean isTentative() {
        return tentative;
    }

    /** Whether it holds texts by key, and so can keep a file's unknown columns. */
    boolean keepsTexts() {
        return type == Pairs.class;
    }

    /** For a column of pairs, the key in a header or a field such as {@code load:kg}; null if it is not of that form. */
    @Nullable
    String keyIn(String header) {
        int colon = header.indexOf(':');
        if (kind != Kind.PAIRS || colon < 0) {
            return null;
        }
        String prefix = header.substring(0, colon);
        boolean own = singular == null
                ? prefix.equalsIgnoreCase(name)
                : Names.key(prefix).equals(keys.get(0)) || Names.key(prefix).equals(Names.key(singular));
        String key = header.substring(colon + 1).strip();
        return own && !key.isEmpty() ? key : null;
    }

    boolean isJoined() {
        return parts.size() > 1;
    }

    boolean isMinutes() {
        return kind == Kind.DECIMAL && name.contains("inutes");
    }

    Range range() {
        return range;
    }

    int longest() {
        return longest;
    }

    List<Part> parts() {
        return parts;
    }

    Map<String, Long> words() {
        return words;
    }

    Guess guess() {
        return guess;
    }

    /** The name of the column that can take this required one's place. */
    @Nullable
    String standIn() {
        return standIn;
    }

    @Nullable
    LocalDate expectedDay() {
        return expectedDay;
    }

    /** The column's path where JSON nests it, such as location.lat; null if it may not. */
    @Nullable
    String nestedPath() {
        if (parent == null) {
            return null;
        }
        String rest = name.startsWith(parent) && !name.equals(parent) ? name.substring(parent.length()) : name;
        return parent + "." + Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }
}
