package org.territorydispatch.bench;

import java.util.Locale;
import java.util.regex.Pattern;

/** Prints a Markdown table, a row at a time. */
public final class Table {
    private static final Pattern MINUS_OF_ZERO = Pattern.compile("-(?=0\\.0+%)");

    /** Prints the heading and the header. */
    public Table(String title, String... columns) {
        System.out.printf(
                "%n## %s%n%n| %s |%n|%s%n", title, String.join(" | ", columns), "---|".repeat(columns.length));
    }

    /** Prints a row from a format such as {@code "%s | %.2f"}. A percentage that rounds to zero has no minus. */
    public void row(String format, Object... values) {
        String cells = String.format(Locale.ROOT, format, values);
        System.out.println("| " + MINUS_OF_ZERO.matcher(cells).replaceAll("") + " |");
    }
}
