package org.territorydispatch.tables;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputError;

/** One row whose values all fit their columns. Columns are told apart by name. */
public final class Row {
    private final Entry entry;
    private final Map<String, Integer> indexByName;
    private final @Nullable Object[] values;
    private final int number;
    private final List<InputError> faults;
    private final Doubts doubts;

    Row(
            Entry entry,
            Map<String, Integer> indexByName,
            @Nullable Object[] values,
            int number,
            List<InputError> faults,
            Doubts doubts) {
        this.doubts = doubts;
        this.entry = entry;
        this.indexByName = indexByName;
        this.values = values;
        this.number = number;
        this.faults = faults;
    }

    /** The value of a column that was declared as required. */
    public <T> T get(Column<T> column) {
        T value = find(column);
        if (value == null) {
            throw new IllegalArgumentException("Column " + column.name() + " was not declared as required");
        }
        return value;
    }

    /** The value; null if it is empty, or if the column is not in the file or was not declared. */
    public <T> @Nullable T find(Column<T> column) {
        Integer index = indexByName.get(column.name());
        return index == null ? null : column.type().cast(values[index]);
    }

    /** As {@link #find(Column)}, with the value converted if there is one. */
    public <T, R> @Nullable R find(Column<T> column, Function<T, R> convert) {
        T value = find(column);
        return value == null ? null : convert.apply(value);
    }

    /**
     * The amounts by name; null if there are none. A header's case never matters, so a name in one takes the spelling
     * of a known name from which it differs only in that.
     */
    public @Nullable Map<String, Double> amounts(Column<Amounts> column, Set<String> known) {
        return find(column, given -> isTentative(column) ? given.spelledAs(known) : given.byName());
    }

    /** Whether the table has this column, or the JSON object this field, even if empty. */
    public boolean has(Column<?> column) {
        Integer index = indexByName.get(column.name());
        return index != null && entry.values()[index] != null;
    }

    /** The row's place among the data rows, from 1. Titles, headers and empty rows do not count. */
    public int number() {
        return number;
    }

    /** The workbook's sheet; null in other formats. */
    public @Nullable String sheet() {
        return entry.places().sheet();
    }

    /** The row as the user sees it, such as "row 12" or "[11]". */
    public String where() {
        return entry.where();
    }

    /** The cell as the user sees it, such as "row 12, column Latitude" or "[11].lat". */
    public String where(Column<?> column) {
        Integer index = indexByName.get(column.name());
        return index == null ? where() : entry.where(index);
    }

    /** The cell as it was written; empty if there is none. */
    public String text(Column<?> column) {
        Integer index = indexByName.get(column.name());
        Value value = index == null ? null : entry.values()[index];
        return value == null ? "" : value.text();
    }

    /** Notes a fault in a cell. Reading goes on, and ends in a refusal that lists the faults, or skips the row. */
    public void reject(Column<?> column, String message) {
        faults.add(new InputError(where(column), message));
    }

    /** Whether the row was rejected. It must then leave no trace, since the upload may go on without it. */
    public boolean isRejected() {
        return !faults.isEmpty();
    }

    /** Whether the file's column is only probably this field. Its faults go to {@link #leaveOut}, not {@link #reject}. */
    public boolean isTentative(Column<?> column) {
        Integer index = indexByName.get(column.name());
        return index != null && entry.places().isTentative(index);
    }

    /** Empties a cell, with a warning that gives the reason. */
    public void leaveOut(Column<?> column, String reason) {
        Integer index = indexByName.get(column.name());
        if (index != null) {
            values[index] = null;
            doubts.add(entry, index, reason, "left out");
        }
    }
}
