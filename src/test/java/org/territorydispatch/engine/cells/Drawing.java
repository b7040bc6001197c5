package org.territorydispatch.engine.cells;

import java.util.List;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;

/** Small figures for the tests of this package. */
final class Drawing {
    private Drawing() {}

    static List<Point> box(double south, double west, double north, double east) {
        return List.of(new Point(south, west), new Point(south, east), new Point(north, east), new Point(north, west));
    }

    @SafeVarargs
    static Cell polygon(String id, List<Point> outline, List<Point>... holes) {
        Shape shape = Shape.of(List.of(new Shape.Part(outline, List.of(holes)))).orElseThrow();
        return new Cell(id, shape.centre(), shape);
    }

    static Stop stop(String id, Point place, String cell) {
        return new Stop(id, place, cell, 4, 2);
    }
}
