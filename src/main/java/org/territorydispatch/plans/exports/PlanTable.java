package org.territorydispatch.plans.exports;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.PlanLayout;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.plans.RouteView;
import org.territorydispatch.plans.RouteView.RouteStop;
import org.territorydispatch.plans.StopState;
import org.territorydispatch.tables.TableWriter;
import org.territorydispatch.tables.TableWriter.Sheet;
import tools.jackson.databind.json.JsonMapper;

/** A plan as a table with a row for each stop, which {@code evaluate} reads back. */
final class PlanTable {
    /** Beyond this, a column for each key would make a table of mostly empty cells. */
    private static final int MOST_EXTRA_COLUMNS = 200;

    private final PlanExport plan;
    private final List<String> header = new ArrayList<>(PlanLayout.COLUMNS);
    private final boolean extraAsJson;

    /** @param driverColumnsAt where among the fixed columns those for the driver go */
    private PlanTable(PlanExport plan, int driverColumnsAt) {
        this.plan = plan;
        Set<String> used = new HashSet<>();
        Set<String> keys = new LinkedHashSet<>();
        Set<String> needs = new LinkedHashSet<>();
        plan.states().forEach(state -> {
            used.addAll(driverCells(state).keySet());
            needs.addAll(state.needs().columns().keySet());
            keys.addAll(state.details().extra().keySet());
        });
        plan.routes()
                .forEach(route -> route.stops()
                        .forEach(stop -> used.addAll(routeCells(route, stop).keySet())));
        plan.unassigned().stream().filter(stop -> stop.onVan() != null).forEach(stop -> used.add("onVan"));
        header.addAll(
                driverColumnsAt,
                PlanLayout.DRIVER_COLUMNS.stream().filter(used::contains).toList());
        header.addAll(needs);
        extraAsJson = keys.size() > MOST_EXTRA_COLUMNS;
        header.addAll(
                extraAsJson
                        ? List.of(PlanLayout.EXTRA)
                        : keys.stream().map(PlanTable::extraColumn).toList());
    }

    /** Programs read this, so the fixed columns keep their positions. */
    static byte[] csv(PlanExport plan) {
        var table = new PlanTable(plan, PlanLayout.COLUMNS.size());
        var rows = new ArrayList<List<?>>();
        plan.routes().forEach(route -> rows.addAll(table.rows(route)));
        rows.addAll(table.unassignedRows());
        return TableWriter.csv(table.header, rows);
    }

    /** Drivers read this, so the name and the address follow the id. */
    static byte[] xlsx(PlanExport plan) {
        var table = new PlanTable(plan, PlanLayout.COLUMNS.indexOf("id") + 1);
        List<String> drivers = plan.routes().stream().map(RouteView::driver).toList();
        var sheets = new ArrayList<Sheet>();
        for (RouteView route : plan.routes()) {
            sheets.add(new Sheet(PlanLayout.sheetName(route.driver(), drivers), table.header, table.rows(route)));
        }
        if (sheets.isEmpty() || !plan.unassigned().isEmpty()) {
            sheets.add(new Sheet(PlanLayout.UNASSIGNED_SHEET, table.header, table.unassignedRows()));
        }
        return TableWriter.xlsx(sheets);
    }

    private List<List<?>> rows(RouteView route) {
        var rows = new ArrayList<List<?>>();
        for (RouteStop stop : route.stops()) {
            Map<String, @Nullable Object> cells = cells(stop.id(), stop.cell(), stop.place(), stop.state());
            cells.putAll(routeCells(route, stop));
            cells.put("driver", route.driver());
            cells.put("sequence", rows.size() + 1);
            cells.put("arrival", local(stop.arrival()));
            cells.put("serviceStart", local(stop.serviceStart()));
            cells.put("serviceEnd", local(stop.serviceEnd()));
            cells.put("windowStart", clock(stop.windowStart()));
            cells.put("windowEnd", clock(stop.windowEnd()));
            cells.put("size", stop.size());
            cells.put("level", stop.level());
            cells.put("plannedDriver", route.driver());
            cells.put("plannedSequence", rows.size() + 1);
            rows.add(header.stream().map(cells::get).toList());
        }
        return rows;
    }

    private List<List<?>> unassignedRows() {
        var rows = new ArrayList<List<?>>();
        for (UnassignedStop stop : plan.unassigned()) {
            Map<String, @Nullable Object> cells = cells(stop.id(), stop.cell(), stop.place(), stop.state());
            cells.put("unassignedReason", stop.reason());
            cells.put("onVan", stop.onVan());
            rows.add(header.stream().map(cells::get).toList());
        }
        return rows;
    }

    /** The cells that any stop has, by column. */
    private Map<String, @Nullable Object> cells(
            String id, @Nullable String cell, @Nullable Point place, StopState state) {
        Map<String, @Nullable Object> cells = new HashMap<>(driverCells(state));
        state.needs()
                .columns()
                .forEach((column, text) -> cells.put(column, isText(column) ? text : Double.valueOf(text)));
        cells.put("id", id);
        cells.put("cell", cell);
        cells.put("date", plan.date());
        if (place != null) {
            cells.put("lat", place.lat());
            cells.put("lon", place.lon());
        }
        Map<String, String> extra = state.details().extra();
        if (!extraAsJson) {
            extra.forEach((key, value) -> cells.put(extraColumn(key), value));
        } else if (!extra.isEmpty()) {
            cells.put(PlanLayout.EXTRA, JsonMapper.shared().writeValueAsString(extra));
        }
        return cells;
    }

    private static Map<String, @Nullable Object> driverCells(StopState state) {
        Map<String, @Nullable Object> cells = new HashMap<>();
        cells.put("name", state.details().name());
        cells.put("address", state.details().address());
        cells.put("phone", state.details().phone());
        cells.put("note", state.details().note());
        cells.put("geocode", state.geocode());
        cells.put("done", state.done());
        cells.put("doneBy", state.doneBy());
        cells.put("status", state.status() == null ? null : state.status().code());
        cells.put("statusReason", state.statusReason());
        cells.put("servedAt", local(state.servedAt()));
        cells.values().removeIf(Objects::isNull);
        return cells;
    }

    /** The cells that only some routes have. */
    private static Map<String, @Nullable Object> routeCells(RouteView route, RouteStop stop) {
        Map<String, @Nullable Object> cells = new HashMap<>();
        cells.put("trip", stop.trip());
        cells.put("lateMinutes", stop.lateMinutes());
        cells.put("endEarliest", local(route.endEarliest()));
        cells.put("endLatest", local(route.endLatest()));
        cells.values().removeIf(Objects::isNull);
        return cells;
    }

    /** The other needs are numbers, which a spreadsheet should be able to add up. */
    private static boolean isText(String need) {
        return need.equals("skills") || need.equals("windows") || need.equals("readyAt");
    }

    private static String extraColumn(String key) {
        return PlanLayout.EXTRA + ":" + key;
    }

    /** A spreadsheet knows no offsets, so times are those of the depot's clock. */
    private static @Nullable LocalDateTime local(@Nullable OffsetDateTime time) {
        return time == null ? null : time.toLocalDateTime();
    }

    private static @Nullable LocalTime clock(@Nullable OffsetDateTime time) {
        return time == null ? null : time.toLocalTime();
    }
}
