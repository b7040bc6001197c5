package org.territorydispatch.designs;

import java.util.List;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.engine.travel.Point;

/**
 * A cell as a design remembers it, so that the design still means something after the cells are replaced.
 *
 * @param meanStops when the design was made; 0 for a cell that stands for today's
 */
record PlacedCell(String id, double lat, double lon, double meanStops) {
    static PlacedCell of(DepotCell cell, double meanStops) {
        return new PlacedCell(cell.id(), cell.location().lat(), cell.location().lon(), meanStops);
    }

    static List<PlacedCell> all(List<DepotCell> cells) {
        return cells.stream().map(cell -> of(cell, 0)).toList();
    }

    Point place() {
        return new Point(lat, lon);
    }
}
