package org.territorydispatch.tables;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field that a caller wants from each row. A JSON field must carry exactly its name; a table's header may also be
 * one of its aliases, in any case and with any spaces or punctuation. Immutable.
 *
 * @param <T> the type of its values
 */
public final class Column<T> {
    enum Kind {
        TEXT,
        COORDINATE,
        DECIMAL,
        WHOLE,
        DATE,
        CLOCK,
        MOMENT;

        boolean isNumeric() {
            return this == COORDINATE || this == DECIMAL || this == WHOLE;
        }
    }

    private final String name;
    private final List<String> aliases;
    private final Kind kind;
    private final Class<T> type;
    private final boolean required;
    private final Range range;
    private final @Nullable String parent;

    private Column(
            String name,
            List<String> aliases,
            Kind kind,
            Class<T> type,
            boolean required,
            Range range,
            @Nullable String parent) {
        this.name = name;
        this.aliases = aliases;
        this.kind = kind;
        this.type = type;
        this.required = required;
        this.range = range;
        this.parent = parent;
    }

    private static <T> Column<T> of(String name, String[] aliases, Kind kind, Class<T> type) {
        return new Column<>(name, List.of(aliases), kind, type, false, Range.ANY, null);
    }

    /** Text of at most 200 characters, kept as typed: 007 stays 007. */
    public static Column<String> text(String name, String... aliases) {
        return of(name, aliases, Kind.TEXT, String.class);
    }

    /** An identifier, which follows the rules of {@link #text}. */
    public static Column<String> id(String name, String... aliases) {
        return text(name, aliases);
    }

    /** A finite number. */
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
        return new Column<>(name, aliases, kind, type, true, range, parent);
    }

    /** The same numeric column, with both bounds allowed. */
    public Column<T> within(double min, double max) {
        return new Column<>(name, aliases, kind, type, required, new Range(min, true, max), parent);
    }

    /** The same numeric column, above zero and with the upper bound that it had. */
    public Column<T> positive() {
        return new Column<>(name, aliases, kind, type, required, new Range(0, false, range.max()), parent);
    }

    /**
     * The same column, which JSON may also give inside the named object: lat as {@code "location": {"lat": 1}}, and
     * breakMinutes, whose name starts with the object's, as {@code "break": {"minutes": 30}}.
     */
    public Column<T> inside(String object) {
        return new Column<>(name, aliases, kind, type, required, range, object);
    }

    public String name() {
        return name;
    }

    List<String> aliases() {
        return aliases;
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

    Range range() {
        return range;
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
