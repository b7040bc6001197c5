package org.territorydispatch.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * One row of a text file or a sheet.
 *
 * @param number as a spreadsheet shows it: from 1, empty rows counted
 */
record Line(long number, List<Value> cells) {
    private static final Set<String> TOTALS =
            Set.of("total", "total:", "totals", "grand total", "sum", "summe", "gesamt", "totaal", "totale");

    Value cell(int index) {
        return index < cells.size() ? cells.get(index) : Value.EMPTY;
    }

    /** The number of cells up to the last that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The line that closes a table copied from a chat or a wiki. */
    boolean isFence() {
        return cell(0).text().equals("```") && width() == 1;
    }

    boolean isLabelledTotal() {
        for (Value cell : cells) {
            if (!cell.isEmpty()) {
                return TOTALS.contains(cell.text().toLowerCase(Locale.ROOT));
            }
        }
        return false;
    }
}
