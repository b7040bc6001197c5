package org.territorydispatch.cells;

import java.util.List;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.engine.cells.Cell;
import org.territorydispatch.engine.routing.Stop;

/**
 * A depot with its cells and its latest recorded days, all as they stood at one moment.
 *
 * @param days oldest first, with only the stops that a shift can reach; none is empty
 */
public record RecentHistory(Depot depot, List<DepotCell> cells, List<RecordedDay> days) {
    public List<List<Stop>> stopsByDay() {
        return days.stream()
                .map(day -> day.stops().stream().map(RecordedStop::stop).toList())
                .toList();
    }

    List<Cell> engineCells() {
        return cells.stream().map(DepotCell::cell).toList();
    }
}
