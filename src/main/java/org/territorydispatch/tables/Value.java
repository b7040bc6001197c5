package org.territorydispatch.tables;

import java.util.Map;

/**
 * One cell or JSON value, before its column gives it a type.
 *
 * @param members of a column of pairs or an object by key, and of a list by index; else empty
 */
record Value(String text, Type type, Map<String, Value> members) {
    enum Type {
        /** As a person or a program wrote it, in any locale. */
        TEXT,
        /** Joined text that lacks its main piece, such as a city without a street. */
        FRAGMENT,
        /** A number by the file's own typing, so written with a decimal point and no grouping. */
        NUMBER,
        /** A JSON list. */
        LIST,
        /** A JSON object in a list. */
        OBJECT,
        /** Something that no column accepts; the text says what. */
        FAULT
    }

    /** A cell or field that is there, and holds nothing. */
    static final Value EMPTY = new Value("", Type.TEXT);

    Value(String text, Type type) {
        this(text, type, Map.of());
    }

    static Value of(Map<String, Value> members) {
        return new Value("", Type.TEXT, members);
    }

    /** The text without the blanks around it, which spreadsheets do not show. */
    static Value typed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? EMPTY : new Value(text.substring(from, to), Type.TEXT);
    }

    static Value fault(String what) {
        return new Value(what, Type.FAULT);
    }

    boolean isEmpty() {
        return text.isEmpty() && members.isEmpty();
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
