package org.territorydispatch.tables;

/**
 * Keeps text in a CSV file from being run as a formula, by the apostrophe that spreadsheets use for that, and takes
 * the apostrophe off again on reading. {@code unguard(guard(text))} is {@code text}.
 */
final class FormulaGuard {
    private static final String FORMULA_STARTS = "=+-@";

    private FormulaGuard() {}

    static String guard(String text) {
        return startsFormula(text) ? "'" + text : text;
    }

    /** Also reads ="007", which other programs write to keep a spreadsheet from dropping the zeros. */
    static String unguard(String text) {
        if (text.startsWith("'") && startsFormula(text)) {
            return text.substring(1);
        }
        boolean quotedByFormula = text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
        return quotedByFormula ? text.substring(2, text.length() - 1) : text;
    }

    private static boolean startsFormula(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || Character.isWhitespace(text.charAt(first)))) {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
