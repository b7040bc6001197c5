package org.territorydispatch.tables;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: with either decimal mark, and with thousands set apart. */
final class Numbers {
    /** What stands between a number's whole part and its fraction. */
    enum Mark {
        POINT,
        COMMA
    }

    private static final Pattern UNGROUPED = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED_FOR_POINT =
            Pattern.compile("[+-]?[1-9]\\d{0,2}((,\\d{2,3})*,\\d{3}|([ '’]\\d{3})+)(\\.\\d*)?");
    private static final Pattern GROUPED_FOR_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2}([. '’]\\d{3})+(,\\d*)?");
    private static final int LONGEST = 64;

    private Numbers() {}

    /**
     * @param markOf asked only about a number such as 1,234, which means one thing with each decimal mark
     * @throws BadValue if the text is not a number
     */
    static double parse(String written, Function<String, Mark> markOf) {
        String text = tidy(written);
        if (TWO_READINGS.matcher(text).matches()) {
            return withMark(text, markOf.apply(text));
        }
        Mark mark = markFitting(text);
        if (mark == null) {
            throw new BadValue(written, "is not a number. Write digits alone, such as 12.5.");
        }
        return withMark(text, mark);
    }

    static boolean isNumber(String written) {
        return markFitting(tidy(written)) != null;
    }

    /** The decimal mark that this text proves its writer to use, if it proves any. */
    static @Nullable Mark markShownBy(String written) {
        String text = tidy(written);
        boolean marked = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
        return marked && !TWO_READINGS.matcher(text).matches() ? markFitting(text) : null;
    }

    /** The number with no exponent and no needless zeros. */
    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static @Nullable Mark markFitting(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        if (UNGROUPED.matcher(text).matches()) {
            return text.indexOf(',') >= 0 ? Mark.COMMA : Mark.POINT;
        }
        if (GROUPED_FOR_POINT.matcher(text).matches()) {
            return Mark.POINT;
        }
        return GROUPED_FOR_COMMA.matcher(text).matches() ? Mark.COMMA : null;
    }

    private static double withMark(String text, Mark mark) {
        char decimal = mark == Mark.POINT ? '.' : ',';
        var digits = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == decimal) {
                digits.append('.');
            } else if (".,' ’".indexOf(c) < 0) {
                digits.append(c);
            }
        }
        return Double.parseDouble(digits.toString());
    }

    /** Full-width digits, no-break spaces and the typographic minus become their plain forms. */
    static String tidy(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return plainForms(text);
            }
        }
        return text.strip();
    }

    private static String plainForms(String text) {
        // Compatibility forms would turn 10² into 102.
        boolean raised = text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
        return raised
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .strip();
    }
}
