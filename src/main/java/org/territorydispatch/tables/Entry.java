package org.territorydispatch.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputError;

/**
 * One data row or JSON object, untyped.
 *
 * @param position the row's number as a spreadsheet shows it, or the index in the JSON array
 * @param values by the index of the caller's columns; null where the table or object lacks the column
 * @param labelledTotal whether the row starts with a word such as "Total"
 * @param faults in the row's shape, such as an unknown field
 */
record Entry(Places places, long position, @Nullable Value[] values, boolean labelledTotal, List<InputError> faults) {
    /** A row so misshapen that it has no values. */
    static Entry misshapen(Places places, long position, String fault) {
        return new Entry(places, position, new Value[0], false, List.of(new InputError(places.row(position), fault)));
    }

    /** Names places as the user sees them. */
    interface Places {
        String row(long position);

        String cell(long position, int column);

        /** The column's header in the file. */
        String header(int column);

        /** Whether the column is only probably the field, so that its faults are warnings. */
        boolean isTentative(int column);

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
