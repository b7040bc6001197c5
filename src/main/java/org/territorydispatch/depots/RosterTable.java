package org.territorydispatch.depots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Amounts;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Row;

/** Reads a roster's rows, each checked where the user can find it. */
final class RosterTable {
    private static final Column<String> ID = Columns.DRIVER_ID.required();
    private static final Column<Double> SHIFT_MINUTES = Columns.SHIFT_MINUTES.within(1, FieldChecks.MOST_MINUTES);

    static final String TOO_MANY_NAMES =
            "The depot and its drivers name more than %d capacities between them. Use the same names for all vans."
                    .formatted(Amounts.MOST);

    private static final List<Column<?>> SHIFT = List.of(
            ID,
            Columns.NAME,
            Columns.SHIFT_START,
            SHIFT_MINUTES,
            Columns.OVERTIME,
            Columns.CAPACITY,
            Columns.BREAK_MINUTES,
            Columns.BREAK_START,
            Columns.BREAK_END);

    static final List<Column<?>> COLUMNS =
            Stream.concat(SHIFT.stream(), FleetColumns.ALL.stream()).toList();

    private final Depot depot;
    private final ShiftTerms depotShift;
    private final Set<String> capacityNames;
    private final Limits limits;
    private final List<RosterEntry> entries = new ArrayList<>();
    private final Map<String, String> rowById = new HashMap<>();

    RosterTable(Depot depot, ShiftTerms depotShift, Limits limits) {
        this.depot = depot;
        capacityNames = new HashSet<>(depot.settings().vehicle().limits().keySet());
        this.depotShift = depotShift;
        this.limits = limits;
    }

    void add(Row row) {
        RosterEntry entry = entry(row);
        String earlier = rowById.get(entry.id());
        if (earlier != null) {
            row.reject(
                    ID,
                    "Driver %s is in %s already. List each driver once.".formatted(Problem.quote(entry.id()), earlier));
            return;
        }
        var checks = new FieldChecks((field, message) -> fault(row, column(field), message));
        Rosters.terms(entry, depot, depotShift, checks);
        Set<String> names = new HashSet<>(capacityNames);
        if (names.addAll(entry.vehicle().limits().keySet()) && names.size() > Amounts.MOST) {
            checks.reject("capacities", TOO_MANY_NAMES);
        }
        if (row.isRejected()) {
            return;
        }
        // The checks may have left doubtful values out.
        entry = entry(row);
        capacityNames.addAll(entry.vehicle().limits().keySet());
        rowById.put(entry.id(), row.where());
        entries.add(entry);
        limits.check(Limit.DRIVERS, row.where(), entries.size());
    }

    List<RosterEntry> entries() {
        return entries;
    }

    private RosterEntry entry(Row row) {
        return new RosterEntry(
                row.get(ID),
                row.find(Columns.NAME),
                ShiftTerms.text(row.find(Columns.SHIFT_START)),
                row.find(SHIFT_MINUTES),
                row.find(Columns.OVERTIME),
                row.find(Columns.CAPACITY),
                rest(row),
                FleetColumns.vehicle(row, depot),
                FleetColumns.calendar(row));
    }

    private static void fault(Row row, Column<?> column, String message) {
        List<Column<?>> tentative =
                FleetColumns.together(column).stream().filter(row::isTentative).toList();
        if (tentative.isEmpty()) {
            row.reject(column, message);
        } else {
            FleetColumns.together(column).stream().filter(row::has).forEach(part -> row.leaveOut(part, message));
        }
    }

    private static @Nullable BreakSettings rest(Row row) {
        var rest = new BreakSettings(
                row.find(Columns.BREAK_MINUTES),
                ShiftTerms.text(row.find(Columns.BREAK_START)),
                ShiftTerms.text(row.find(Columns.BREAK_END)));
        return rest.equals(new BreakSettings(null, null, null)) ? null : rest;
    }

    /** The field {@code break.minutes} is the column {@code breakMinutes}, and {@code capacities.kg} is in {@code capacities}. */
    private static Column<?> column(String field) {
        String flat =
                field.replaceFirst("^costs\\.|(?s)(?<=^capacities)\\..*", "").replace(".", "");
        return COLUMNS.stream()
                .filter(column -> column.name().equalsIgnoreCase(flat))
                .findFirst()
                .orElseThrow();
    }
}
