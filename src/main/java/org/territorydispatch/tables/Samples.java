package org.territorydispatch.tables;

import java.util.ArrayList;
import java.util.List;

/** The first few values of each column, as they were understood. */
final class Samples {
    static final int COUNT = 3;
    private static final int LONGEST = 200;

    private final List<List<String>> byColumn = new ArrayList<>();

    Samples(int columns) {
        for (int c = 0; c < columns; c++) {
            byColumn.add(new ArrayList<>());
        }
    }

    void offer(int column, Object value) {
        List<String> samples = byColumn.get(column);
        if (samples.size() < COUNT) {
            samples.add(value instanceof Double number ? Numbers.plain(number) : value.toString());
        }
    }

    List<String> of(int column) {
        return List.copyOf(byColumn.get(column));
    }

    static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…";
    }
}
