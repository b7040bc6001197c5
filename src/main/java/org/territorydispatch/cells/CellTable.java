package org.territorydispatch.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.TableReport;
import org.territorydispatch.tables.Upload;

/** Reads cells from a JSON list or a table. */
final class CellTable {
    private static final Column<String> ID = Columns.CELL_ID.required();
    private static final Column<Double> LAT = Columns.LAT.inside("location");
    private static final Column<Double> LON = Columns.LON.inside("location");
    private static final List<Column<?>> COLUMNS =
            List.of(ID, LAT, LON, Columns.MEAN_STOPS, Columns.STD_DEV_STOPS, Columns.MINUTES_PER_STOP);

    private CellTable() {}

    static PostedCells read(Upload upload, Point depot, Limits limits) {
        List<DepotCell> cells = new ArrayList<>();
        Map<String, String> firstSeen = new HashMap<>();
        TableReport report = upload.readNear(depot, COLUMNS, row -> {
            String id = row.get(ID);
            String earlier = firstSeen.putIfAbsent(id, row.where());
            if (earlier != null) {
                row.reject(
                        ID, "%s is already the id of %s. Give each cell once.".formatted(Problem.quote(id), earlier));
            } else if (firstSeen.size() > limits.of(Limit.CELLS)) {
                throw limits.exceeded(Limit.CELLS, row.where());
            } else {
                cells.add(new DepotCell(
                        id,
                        new Point(row.get(LAT), row.get(LON)),
                        null,
                        row.find(Columns.MEAN_STOPS),
                        row.find(Columns.STD_DEV_STOPS),
                        row.find(Columns.MINUTES_PER_STOP)));
            }
        });
        if (cells.isEmpty() && !upload.isJson()) {
            throw Problem.invalid("body", "The table has no rows. Add some, or send [] to remove every cell.");
        }
        return new PostedCells(cells, report.warnings(), null, report);
    }
}
