package org.territorydispatch.tables;

import org.jspecify.annotations.Nullable;

/**
 * One data row or JSON object, untyped.
 *
 * @param position the row's number as a spreadsheet shows it, or the index in the JSON array
 * @param values by the index of the caller's columns; null where the table or object lacks the column
 * @param labelledTotal whether the row starts with a word such as "Total"
 */
record Entry(Places places, long position, @Nullable Value[] values, boolean labelledTotal) {
    /** Names places as the user sees them. */
    interface Places {
        String row(long position);

        String cell(long position, int column);

        /** The column's header in the file. */
        String header(int column);

        /** The workbook's sheet; null in other formats. */
        @Nullable
        String sheet();
    }

    String where() {
        return places.row(position);
    }

    String where(int column) {
        return places.cell(position, column);
    }
}
