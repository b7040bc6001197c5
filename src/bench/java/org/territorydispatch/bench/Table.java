package org.territorydispatch.bench;

import java.util.Locale;

/** Prints a Markdown table, a row at a time. */
public final class Table {
    /** Prints the heading and the header. */
    public Table(String title, String... columns) {
        System.out.printf(
                "%n## %s%n%n| %s |%n|%s%n", title, String.join(" | ", columns), "---|".repeat(columns.length));
    }

    /** Prints a row from a format such as {@code "%s | %.2f"}. */
    public void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
