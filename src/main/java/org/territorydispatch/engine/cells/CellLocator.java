package org.territorydispatch.engine.cells;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Point;

/**
 * Finds a place's cell: the polygon that holds it, else the nearest cell, measured to a polygon's edge or to the
 * location of a cell without one. The answer does not depend on the order of the cells. Threads may share a locator.
 */
public final class CellLocator {
    private final List<Cell> plain;
    private final NearestPoints locations;
    private final @Nullable ShapeIndex shapes;

    public CellLocator(Collection<Cell> cells) {
        List<Cell> sorted =
                cells.stream().sorted(Comparator.comparing(Cell::id)).toList();
        Set<Point> taken = new HashSet<>();
        plain = sorted.stream()
                .filter(cell -> cell.shape() == null && taken.add(cell.location()))
                .toList();
        locations = new NearestPoints(plain.stream().map(Cell::location).toList());
        List<Cell> drawn = sorted.stream().filter(cell -> cell.shape() != null).toList();
        shapes = drawn.isEmpty() ? null : new ShapeIndex(drawn);
    }

    /** The cell's id; null only if there are no cells. */
    public @Nullable String locate(Point place) {
        ShapeIndex.Hit drawn = shapes == null ? null : shapes.nearest(place);
        if (drawn != null && drawn.kilometres() == 0 || plain.isEmpty()) {
            return drawn == null ? null : drawn.cell();
        }
        Cell nearest = plain.get(locations.nearest(place));
        return drawn != null && drawn.kilometres() <= place.kilometresTo(nearest.location())
                ? drawn.cell()
                : nearest.id();
    }

    /** The same stops, with a cell for each that has none. */
    public List<Stop> assign(List<Stop> stops) {
        return stops.stream().map(this::assign).toList();
    }

    /** The same stop, with a cell if it has none. */
    public Stop assign(Stop stop) {
        String cell = stop.cell() == null ? locate(stop.place()) : stop.cell();
        return stop.withCell(cell);
    }
}
