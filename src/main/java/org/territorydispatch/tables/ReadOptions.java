package org.territorydispatch.tables;

import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Spelling;
import org.territorydispatch.tables.Dates.Order;
import org.territorydispatch.tables.Numbers.Mark;

/**
 * What a request's query says about its table. Null means that the file has to show it.
 *
 * @param keptMappings the depot's own, apart from those for a field that the query maps
 */
record ReadOptions(
        boolean dryRun,
        @Nullable Order dateOrder,
        @Nullable Mark decimal,
        @Nullable Charset charset,
        @Nullable String sheet,
        List<String> ignoreColumns,
        List<Mapping> mappings,
        List<Mapping> keptMappings,
        boolean keepColumns,
        BadRows badRows,
        boolean skipOtherDates,
        boolean add) {
    static final String EVERY_SHEET = "*";

    private static final Set<String> OPTIONS = Names.keys(
            "dryRun, dateOrder, decimal, charset, sheet, ignoreColumns, column, keepColumns, skipBadRows, otherDates, add");
    private static final Set<String> FLAGS = Names.keys("dryRun, keepColumns, skipBadRows, add");

    /** What a faulty row does to its upload. */
    enum BadRows {
        REFUSE,
        SKIP,
        /** As {@link #REFUSE}, where skipping is not on offer. */
        ALWAYS_REFUSE
    }

    private enum OtherDates {
        KEEP,
        SKIP
    }

    /** Says that the file's column with this header is that field. A field such as load:kg is one of several amounts. */
    record Mapping(String field, String header) {
        /** The index of the field's column; -1 if there is none. */
        int columnAmong(List<Column<?>> columns) {
            if (Columns.isAmount(field)) {
                return columns.stream()
                        .map(column -> column.keyIn(field) != null)
                        .toList()
                        .indexOf(true);
            }
            return columns.stream()
                    .map(column -> Names.key(column.name()))
                    .toList()
                    .indexOf(Names.key(field));
        }

        /** What a column with this header is called: by the name of its amount, if it is one. */
        String labelOf(String given) {
            return Columns.isAmount(field)
                    ? field.substring(field.indexOf(':') + 1).strip()
                    : given;
        }

        /** The cells with exactly this header; failing that, those that differ only as known names may. */
        List<Integer> cellsIn(Line line) {
            List<Integer> exact = cells(line, text -> text.equals(header));
            String wanted = Names.identity(header);
            return exact.isEmpty() ? cells(line, text -> Names.identity(text).equals(wanted)) : exact;
        }

        private static List<Integer> cells(Line line, Predicate<String> test) {
            return IntStream.range(0, line.cells().size())
                    .filter(cell -> !line.cell(cell).isEmpty()
                            && test.test(line.cell(cell).text()))
                    .boxed()
                    .toList();
        }
    }

    /** @param kept the depot's field for each header */
    static ReadOptions parse(@Nullable String query, Map<String, String> kept) {
        Map<String, List<String>> lists = parameters(query == null ? "" : query);
        var given = new HashMap<String, String>();
        lists.forEach((name, values) -> given.put(name, String.join(",", values)));
        String ignored = given.get("ignorecolumns");
        List<Mapping> mappings = lists.getOrDefault("column", List.of()).stream()
                .map(ReadOptions::mapping)
                .distinct()
                .toList();
        Set<String> mapped =
                mappings.stream().map(one -> Names.key(one.field())).collect(Collectors.toSet());
        return new ReadOptions(
                flag("dryRun", given.get("dryrun")),
                choice("dateOrder", given.get("dateorder"), Order.values()),
                choice("decimal", given.get("decimal"), Mark.values()),
                charset(given.get("charset")),
                given.get("sheet"),
                ignored == null ? List.of() : List.of(ignored.split(",")),
                mappings,
                kept.entrySet().stream()
                        .filter(entry -> !mapped.contains(Names.key(entry.getValue())))
                        .map(entry -> new Mapping(entry.getValue(), entry.getKey()))
                        .toList(),
                flag("keepColumns", given.get("keepcolumns")),
                flag("skipBadRows", given.get("skipbadrows")) ? BadRows.SKIP : BadRows.REFUSE,
                choice("otherDates", given.get("otherdates"), OtherDates.values()) == OtherDates.SKIP,
                flag("add", given.get("add")));
    }

    static boolean isOption(String name) {
        return OPTIONS.contains(Names.key(name));
    }

    ReadOptions withEverySheet() {
        return with(sheet == null ? EVERY_SHEET : sheet, badRows);
    }

    ReadOptions withoutSkipping() {
        if (badRows == BadRows.SKIP) {
            throw Problem.invalid("skipBadRows", "This call takes all its rows or none. Leave the option out.");
        }
        return with(sheet, BadRows.ALWAYS_REFUSE);
    }

    private ReadOptions with(@Nullable String otherSheet, BadRows otherBadRows) {
        return new ReadOptions(
                dryRun,
                dateOrder,
                decimal,
                charset,
                otherSheet,
                ignoreColumns,
                mappings,
                keptMappings,
                keepColumns,
                otherBadRows,
                skipOtherDates,
                add);
    }

    /** Refuses a mapping in the query to a field that the upload lacks. A kept one may be meant for other uploads. */
    void checkFields(List<Column<?>> columns) {
        for (Mapping mapping : mappings) {
            if (mapping.columnAmong(columns) < 0) {
                List<String> fields = columns.stream().map(Column::name).toList();
                throw Problem.invalid(
                        "column",
                        "%s is no field of this upload.%s Give the field, then the header, as in lat:dst_lat. The fields are %s."
                                .formatted(
                                        Problem.quote(mapping.field()),
                                        Spelling.suggestion(mapping.field(), fields),
                                        String.join(", ", fields)));
            }
        }
    }

    /** Names are matched loosely, since a ?dry_run=true that went unnoticed would store the file. */
    private static Map<String, List<String>> parameters(String query) {
        var given = new HashMap<String, List<String>>();
        for (String pair : query.split("&")) {
            String[] parts = pair.split("=", 2);
            String value = parts.length == 2 ? decode(parts[1]) : "";
            String name = Names.key(decode(parts[0]));
            if (!value.isEmpty() || FLAGS.contains(name)) {
                given.computeIfAbsent(name, first -> new ArrayList<>()).add(value);
            }
        }
        return given;
    }

    private static Mapping mapping(String text) {
        String[] parts = text.split(":", 2);
        if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
            throw Problem.invalid(
                    "column",
                    Problem.quote(text) + " is no mapping. Give the field, then the header, as in lat:dst_lat.");
        }
        String[] rest = parts[1].split(":", 2);
        String amount = parts[0].strip() + ":" + rest[0].strip();
        return rest.length == 2 && !rest[1].isBlank() && Columns.isAmount(amount)
                ? new Mapping(amount, rest[1].strip())
                : new Mapping(parts[0].strip(), parts[1].strip());
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw Problem.unreadable("query", Problem.quote(text) + " has a stray %. Write a percent sign as %25.");
        }
    }

    private static boolean flag(String name, @Nullable String value) {
        return switch (value == null ? "false" : value.toLowerCase(Locale.ROOT)) {
            case "", "true", "1", "yes" -> true;
            case "false", "0", "no" -> false;
            default -> throw Problem.invalid(name, Problem.quote(value) + " is not allowed. Use true or false.");
        };
    }

    private static <E extends Enum<E>> @Nullable E choice(String name, @Nullable String value, E[] choices) {
        if (value == null) {
            return null;
        }
        var allowed = new ArrayList<String>();
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(value)) {
                return choice;
            }
            allowed.add(choice.name().toLowerCase(Locale.ROOT));
        }
        throw Problem.invalid(
                name, "%s is not allowed. Use %s.".formatted(Problem.quote(value), String.join(" or ", allowed)));
    }

    private static @Nullable Charset charset(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw Problem.invalid(
                    "charset", Problem.quote(name) + " is no known encoding. Use a name such as windows-1250.");
        }
    }
}
