package org.territorydispatch.demand;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.territorydispatch.engine.travel.Point;

/** Finds the centre of the stops that name each cell. Places out of reach count only where there is no other. */
final class CellCentres {
    private final Map<String, Places> cells = new HashMap<>();

    /** The first place of all, and the sum of the unit vectors of the reachable ones. */
    private record Places(Point first, double[] sum) {
        Point centre() {
            return sum[0] == 0 && sum[1] == 0 && sum[2] == 0 ? first : Point.toward(sum[0], sum[1], sum[2]);
        }
    }

    void add(String cell, Point place, boolean reached) {
        double[] sum = cells.computeIfAbsent(cell, id -> new Places(place, new double[3]))
                .sum();
        if (reached) {
            double[] vector = place.unitVector();
            Arrays.setAll(sum, axis -> sum[axis] + vector[axis]);
        }
    }

    int size() {
        return cells.size();
    }

    Map<String, Point> byCell() {
        return cells.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, cell -> cell.getValue().centre()));
    }
}
