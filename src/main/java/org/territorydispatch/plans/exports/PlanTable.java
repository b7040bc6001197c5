package org.territorydispatch.plans.exports;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.plans.PlanLayout;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.plans.RouteView;
import org.territorydispatch.plans.RouteView.RouteStop;
import org.territorydispatch.tables.TableWriter;
import org.territorydispatch.tables.TableWriter.Sheet;

/** A plan as a table with a row for each stop, which {@code evaluate} reads back. */
final class PlanTable {
    private static final List<String> HEADER = PlanLayout.COLUMNS;

    private PlanTable() {}

    static byte[] csv(PlanExport plan) {
        var rows = new ArrayList<List<?>>();
        plan.routes().forEach(route -> rows.addAll(rows(plan, route)));
        rows.addAll(unassignedRows(plan));
        return TableWriter.csv(HEADER, rows);
    }

    static byte[] xlsx(PlanExport plan) {
        List<String> drivers = plan.routes().stream().map(RouteView::driver).toList();
        var sheets = new ArrayList<Sheet>();
        for (RouteView route : plan.routes()) {
            sheets.add(new Sheet(PlanLayout.sheetName(route.driver(), drivers), HEADER, rows(plan, route)));
        }
        if (sheets.isEmpty() || !plan.unassigned().isEmpty()) {
            sheets.add(new Sheet(PlanLayout.UNASSIGNED_SHEET, HEADER, unassignedRows(plan)));
        }
        return TableWriter.xlsx(sheets);
    }

    private static List<List<?>> rows(PlanExport plan, RouteView route) {
        var rows = new ArrayList<List<?>>();
        for (RouteStop stop : route.stops()) {
            int sequence = rows.size() + 1;
            rows.add(Arrays.asList(
                    route.driver(),
                    sequence,
                    stop.id(),
                    stop.cell(),
                    local(stop.arrival()),
                    local(stop.serviceStart()),
                    local(stop.serviceEnd()),
                    clock(stop.windowStart()),
                    clock(stop.windowEnd()),
                    stop.size(),
                    stop.lat(),
                    stop.lon(),
                    stop.level(),
                    plan.date(),
                    null,
                    route.driver(),
                    sequence));
        }
        return rows;
    }

    private static List<List<?>> unassignedRows(PlanExport plan) {
        var rows = new ArrayList<List<?>>();
        for (UnassignedStop stop : plan.unassigned()) {
            List<@Nullable Object> row = Arrays.asList(new Object[HEADER.size()]);
            row.set(HEADER.indexOf("id"), stop.id());
            row.set(HEADER.indexOf("cell"), stop.cell());
            row.set(HEADER.indexOf("lat"), stop.lat());
            row.set(HEADER.indexOf("lon"), stop.lon());
            row.set(HEADER.indexOf("date"), plan.date());
            row.set(HEADER.indexOf("unassignedReason"), stop.reason());
            rows.add(row);
        }
        return rows;
    }

    /** A spreadsheet knows no offsets, so times are those of the depot's clock. */
    private static LocalDateTime local(OffsetDateTime time) {
        return time.toLocalDateTime();
    }

    private static @Nullable LocalTime clock(@Nullable OffsetDateTime time) {
        return time == null ? null : time.toLocalTime();
    }
}
