package org.territorydispatch.cells;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.territorydispatch.engine.cells.CellOutlines;
import org.territorydispatch.engine.cells.Shape;

/** The polygons of a depot's cells, for the map and for the outlines of core areas. */
@Service
public class CellShapes {
    private final Histories histories;

    CellShapes(Histories histories) {
        this.histories = histories;
    }

    /** A shape for every cell, by its id. */
    public Map<String, Shape> of(String depotId) {
        return of(histories.upTo(depotId, null));
    }

    static Map<String, Shape> of(RecentHistory history) {
        return CellOutlines.of(
                history.engineCells(),
                history.stopsByDay().stream().flatMap(List::stream).toList(),
                history.depot().location());
    }
}
