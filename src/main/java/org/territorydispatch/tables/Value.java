package org.territorydispatch.tables;

/** One cell or JSON value, before its column gives it a type. */
record Value(String text, Type type) {
    enum Type {
        /** As a person or a program wrote it, in any locale. */
        TEXT,
        /** A number by the file's own typing, so written with a decimal point and no grouping. */
        NUMBER,
        /** Something that no column accepts; the text says what. */
        FAULT
    }

    /** A cell or field that is there, and holds nothing. */
    static final Value EMPTY = new Value("", Type.TEXT);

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
        return text.isEmpty();
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
