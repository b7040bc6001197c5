package org.territorydispatch.tables;

/** The rules for text that is stored as it was typed. */
final class Texts {
    private Texts() {}

    /** @throws BadValue if the text is too long, or holds a character that cannot be stored or shown */
    static String checked(String text, int longest) {
        checkLength(text, longest);
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (isUnprintable(c)) {
                throw new BadValue(text, "holds the unprintable character U+%04X. Remove it.".formatted(c));
            }
            i += Character.charCount(c);
        }
        return text;
    }

    static void checkLength(String text, int longest) {
        int length = text.codePointCount(0, text.length());
        if (length > longest) {
            throw new BadValue(text, "has %d characters. Use at most %d.".formatted(length, longest));
        }
    }

    /** As much of the text as passes {@link #checked}, with spaces for what is unprintable. */
    static String mended(String text, int longest) {
        var mended = new StringBuilder();
        text.codePoints().limit(longest).forEach(c -> mended.appendCodePoint(isUnprintable(c) ? ' ' : c));
        return mended.toString();
    }

    private static boolean isUnprintable(int c) {
        return c < ' ' && c != '\t' && c != '\n' && c != '\r' || Character.getType(c) == Character.SURROGATE;
    }
}
