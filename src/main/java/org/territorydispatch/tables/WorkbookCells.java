package org.territorydispatch.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Problem;

/** Turns a workbook's cells into what their user sees: a date is a number in a date format, 02134 one in 00000. */
final class WorkbookCells {
    private enum Shown {
        NUMBER,
        DATE,
        DATE_AND_TIME,
        PADDED
    }

    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern PADDING = Pattern.compile("0{2,30}(\\\\?-0{1,30})?");
    private static final Pattern ERROR = Pattern.compile("#N/A|#[A-Z/0_]+[!?]");
    private static final Pattern ZERO = Pattern.compile("0(\\.0+)?");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    /** A spreadsheet keeps 15 digits; what its file holds beyond them is the noise of binary fractions. */
    private static final MathContext DIGITS_KEPT = new MathContext(15);

    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY_NUMBER = 2_958_465;

    private final LocalDate dayZero;
    private final Map<String, Shown> shownByFormat = new HashMap<>();

    /** A script writes formulas without results; a spreadsheet saves them, and then an empty result is just that. */
    private boolean savesResults;

    WorkbookCells(boolean countsFrom1904) {
        dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : Dates.DAY_ZERO;
    }

    LocalDate dayZero() {
        return dayZero;
    }

    /** Whether the cell is a formula with the result that a script stores in place of the true one. */
    static boolean holdsPlaceholder(@Nullable Cell cell) {
        return cell != null
                && cell.getFormula() != null
                && ZERO.matcher(String.valueOf(cell.getRawValue())).matches();
    }

    /** Whether the cell is a formula with a result that only a calculation can have given. */
    static boolean holdsResult(@Nullable Cell cell) {
        return cell != null
                && cell.getFormula() != null
                && cell.getRawValue() != null
                && !cell.getRawValue().isEmpty()
                && !holdsPlaceholder(cell);
    }

    Value value(@Nullable Cell cell) {
        if (cell == null) {
            return Value.EMPTY;
        }
        // The library types a failed formula as a formula, so its result has to tell.
        boolean failed = cell.getFormula() != null
                && ERROR.matcher(String.valueOf(cell.getRawValue())).matches();
        if (failed || cell.getType() == CellType.ERROR) {
            String error = Problem.quote(String.valueOf(cell.getRawValue()));
            return Value.fault(error + " is a spreadsheet error. Mend the formula, or type the value.");
        }
        Object value = cell.getValue();
        if (value == null) {
            return cell.getFormula() == null
                            || savesResults
                            || cell.getFormula().contains("\"\"")
                    ? Value.EMPTY
                    : Value.fault("The formula has no saved result. Open the file in a spreadsheet, and save it.");
        }
        savesResults |= cell.getFormula() != null;
        if (value instanceof BigDecimal number) {
            return number(number, cell);
        }
        if (value instanceof Boolean truth) {
            return Value.typed(truth ? "TRUE" : "FALSE");
        }
        return Value.typed(unescape(value.toString()));
    }

    private Value number(BigDecimal number, Cell cell) {
        if (Math.abs((long) number.scale()) > 400) {
            return Value.fault("The number is beyond what a spreadsheet can hold. Type it again.");
        }
        String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        Shown shown = builtIn(cell.getDataFormatId());
        if (shown == null) {
            shown = shownByFormat.computeIfAbsent(format, WorkbookCells::shownBy);
        }
        double days = number.doubleValue();
        if ((shown == Shown.DATE || shown == Shown.DATE_AND_TIME) && days >= 0 && days <= LAST_DAY_NUMBER) {
            return Value.typed(dateOrTime(Math.round(days * SECONDS_A_DAY), shown));
        }
        BigDecimal stripped = number.stripTrailingZeros();
        if (stripped.scale() > 0) {
            stripped = stripped.round(DIGITS_KEPT).stripTrailingZeros();
        } else if (shown == Shown.PADDED && number.signum() >= 0) {
            return Value.typed(padded(stripped.toPlainString(), format.replace("\\", "")));
        }
        return new Value(stripped.toPlainString(), Value.Type.NUMBER);
    }

    private String dateOrTime(long seconds, Shown shown) {
        if (seconds == SECONDS_A_DAY) {
            return "24:00";
        }
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
        if (seconds < 2 * SECONDS_A_DAY) {
            return moment.toLocalTime().toString();
        }
        boolean dateAlone = shown == Shown.DATE && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return dateAlone ? moment.toLocalDate().toString() : moment.toString();
    }

    private static String padded(String digits, String format) {
        int dash = format.indexOf('-');
        int width = format.length() - (dash < 0 ? 0 : 1);
        var text = new StringBuilder("0".repeat(Math.max(0, width - digits.length()))).append(digits);
        return (dash < 0 ? text : text.insert(text.length() - (width - dash), '-')).toString();
    }

    /** Formats that a file refers to by number alone, the East Asian ones among them (ECMA-376, 18.8.30). */
    private static @Nullable Shown builtIn(@Nullable Integer id) {
        if (id == null) {
            return null;
        }
        if (id >= 14 && id <= 17 || id >= 27 && id <= 31 || id == 36 || id >= 50 && id <= 58) {
            return Shown.DATE;
        }
        return id >= 18 && id <= 22 || id >= 32 && id <= 35 || id >= 45 && id <= 47 ? Shown.DATE_AND_TIME : null;
    }

    private static Shown shownBy(String format) {
        if (PADDING.matcher(format).matches()) {
            return Shown.PADDED;
        }
        String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("h") || codes.contains("s")) {
            return Shown.DATE_AND_TIME;
        }
        return codes.contains("d") || codes.contains("y") ? Shown.DATE : Shown.NUMBER;
    }

    /** A workbook writes a character that XML cannot hold as _x000D_, and a real "_x" of that shape as _x005F_x. */
    private static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))));
    }

    /** The inverse of what reading does to such text. */
    static String escape(String text) {
        return text.replaceAll("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_");
    }
}
