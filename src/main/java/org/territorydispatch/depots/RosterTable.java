package org.territorydispatch.depots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Row;

/** Reads a roster's rows, each checked where the user can find it. */
final class RosterTable {
    private static final Column<String> ID = Columns.DRIVER_ID.required();
    private static final Column<Double> SHIFT_MINUTES = Columns.SHIFT_MINUTES.within(1, FieldChecks.MOST_MINUTES);

    static final List<Column<?>> COLUMNS = List.of(
            ID,
            Columns.NAME,
            Columns.SHIFT_START,
            SHIFT_MINUTES,
            Columns.OVERTIME,
            Columns.CAPACITY,
            Columns.BREAK_MINUTES,
            Columns.BREAK_START,
            Columns.BREAK_END);

    private final ShiftTerms depotShift;
    private final Limits limits;
    private final List<RosterEntry> entries = new ArrayList<>();
    private final Map<String, String> rowById = new HashMap<>();

    RosterTable(ShiftTerms depotShift, Limits limits) {
        this.depotShift = depotShift;
        this.limits = limits;
    }

    void add(Row row) {
        var entry = new RosterEntry(
                row.get(ID),
                row.find(Columns.NAME),
                ShiftTerms.text(row.find(Columns.SHIFT_START)),
                row.find(SHIFT_MINUTES),
                row.find(Columns.OVERTIME),
                row.find(Columns.CAPACITY),
                rest(row));
        String earlier = rowById.get(entry.id());
        if (earlier != null) {
            row.reject(
                    ID,
                    "Driver %s is in %s already. List each driver once.".formatted(Problem.quote(entry.id()), earlier));
            return;
        }
        Rosters.terms(entry, depotShift, new FieldChecks((field, message) -> row.reject(column(field), message)));
        if (row.isRejected()) {
            return;
        }
        rowById.put(entry.id(), row.where());
        entries.add(entry);
        limits.check(Limit.DRIVERS, row.where(), entries.size());
    }

    List<RosterEntry> entries() {
        return entries;
    }

    private static @Nullable BreakSettings rest(Row row) {
        var rest = new BreakSettings(
                row.find(Columns.BREAK_MINUTES),
                ShiftTerms.text(row.find(Columns.BREAK_START)),
                ShiftTerms.text(row.find(Columns.BREAK_END)));
        return rest.equals(new BreakSettings(null, null, null)) ? null : rest;
    }

    /** The field {@code break.minutes} is the column {@code breakMinutes}. */
    private static Column<?> column(String field) {
        String flat = field.replace(".", "");
        return COLUMNS.stream()
                .filter(column -> column.name().equalsIgnoreCase(flat))
                .findFirst()
                .orElseThrow();
    }
}
