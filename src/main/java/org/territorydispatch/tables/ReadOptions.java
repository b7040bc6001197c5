package org.territorydispatch.tables;

import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Dates.Order;
import org.territorydispatch.tables.Numbers.Mark;

/** What a request's query says about its table. Null means that the file has to show it. */
record ReadOptions(
        boolean dryRun,
        @Nullable Order dateOrder,
        @Nullable Mark decimal,
        @Nullable Charset charset,
        @Nullable String sheet,
        List<String> ignoreColumns) {
    static final String EVERY_SHEET = "*";

    static ReadOptions parse(@Nullable String query) {
        Map<String, String> given = parameters(query == null ? "" : query);
        String ignored = given.get("ignorecolumns");
        return new ReadOptions(
                dryRun(given.get("dryrun")),
                choice("dateOrder", given.get("dateorder"), Order.values()),
                choice("decimal", given.get("decimal"), Mark.values()),
                charset(given.get("charset")),
                given.get("sheet"),
                ignored == null ? List.of() : List.of(ignored.split(",")));
    }

    static boolean isOption(String name) {
        return List.of("dryrun", "dateorder", "decimal", "charset", "sheet", "ignorecolumns")
                .contains(Header.key(name));
    }

    ReadOptions withEverySheet() {
        return new ReadOptions(dryRun, dateOrder, decimal, charset, sheet == null ? EVERY_SHEET : sheet, ignoreColumns);
    }

    /** Names are matched loosely, since a ?dry_run=true that went unnoticed would store the file. */
    private static Map<String, String> parameters(String query) {
        var given = new HashMap<String, String>();
        for (String pair : query.split("&")) {
            String[] parts = pair.split("=", 2);
            String value = parts.length == 2 ? decode(parts[1]) : "";
            String name = Header.key(decode(parts[0]));
            if (!value.isEmpty() || name.equals("dryrun")) {
                given.merge(name, value, (first, second) -> first + "," + second);
            }
        }
        return given;
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw Problem.unreadable("query", Problem.quote(text) + " has a stray %. Write a percent sign as %25.");
        }
    }

    private static boolean dryRun(@Nullable String value) {
        return switch (value == null ? "false" : value.toLowerCase(Locale.ROOT)) {
            case "", "true", "1", "yes" -> true;
            case "false", "0", "no" -> false;
            default -> throw Problem.invalid("dryRun", Problem.quote(value) + " is not allowed. Use true or false.");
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
