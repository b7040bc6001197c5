package org.territorydispatch.tables;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.territorydispatch.platform.Warning;

/** Counts the values that a tentative column could not take, for one warning a column. */
final class Doubts {
    private record Doubt(String first, long count) {}

    private final Map<Integer, Doubt> byColumn = new LinkedHashMap<>();

    /** @param outcome what became of the value, such as "left out" */
    void add(Entry entry, int column, String reason, String outcome) {
        Doubt earlier = byColumn.get(column);
        byColumn.put(
                column,
                earlier == null
                        ? new Doubt("%s: %s It was %s".formatted(entry.where(column), reason, outcome), 1)
                        : new Doubt(earlier.first(), earlier.count() + 1));
    }

    Stream<Warning> warnings() {
        return byColumn.values().stream()
                .map(doubt -> new Warning(
                        "doubtful-values",
                        doubt.first()
                                + (doubt.count() == 1
                                        ? "."
                                        : ", like %d more of its column.".formatted(doubt.count() - 1))));
    }
}
