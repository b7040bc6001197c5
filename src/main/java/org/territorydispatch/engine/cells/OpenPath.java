package org.territorydispatch.engine.cells;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Plane.Offset;

/** Estimates the straight length of a good path through some stops, which may start and end anywhere. */
final class OpenPath {
    /** Larger sets are halved, which keeps the estimate near linear in time. */
    private static final int LARGEST_PIECE = 48;

    private static final Comparator<Offset> EASTWARD =
            Comparator.comparingDouble(Offset::eastKm).thenComparingDouble(Offset::northKm);
    private static final Comparator<Offset> NORTHWARD =
            Comparator.comparingDouble(Offset::northKm).thenComparingDouble(Offset::eastKm);

    private OpenPath() {}

    static double kilometres(List<Stop> stops, Plane plane) {
        if (stops.size() < 2) {
            return 0;
        }
        return length(Arrays.asList(
                stops.stream().map(Stop::place).distinct().map(plane::offsetOf).toArray(Offset[]::new)));
    }

    private static double length(List<Offset> places) {
        double width = Collections.max(places, EASTWARD).eastKm()
                - Collections.min(places, EASTWARD).eastKm();
        double height = Collections.max(places, NORTHWARD).northKm()
                - Collections.min(places, NORTHWARD).northKm();
        places.sort(width >= height ? EASTWARD : NORTHWARD);
        int count = places.size();
        if (count > LARGEST_PIECE) {
            double halves = length(places.subList(0, count / 2)) + length(places.subList(count / 2, count));
            // The halves have count - 2 legs; one more of their mean length joins them.
            return halves * (count - 1) / (count - 2);
        }
        orderByNearestNeighbour(places);
        uncross(places);
        double km = 0;
        for (int at = 1; at < count; at++) {
            km += leg(places, at - 1, at);
        }
        return km;
    }

    private static void orderByNearestNeighbour(List<Offset> path) {
        for (int at = 1; at < path.size(); at++) {
            int nearest = at;
            for (int other = at + 1; other < path.size(); other++) {
                if (leg(path, at - 1, other) < leg(path, at - 1, nearest)) {
                    nearest = other;
                }
            }
            Collections.swap(path, at, nearest);
        }
    }

    private static void uncross(List<Offset> path) {
        boolean shortened = true;
        while (shortened) {
            shortened = false;
            for (int first = 0; first < path.size(); first++) {
                for (int last = first + 1; last < path.size(); last++) {
                    double before = leg(path, first - 1, first) + leg(path, last, last + 1);
                    if (leg(path, first - 1, last) + leg(path, first, last + 1) < before - 1e-9) {
                        Collections.reverse(path.subList(first, last + 1));
                        shortened = true;
                    }
                }
            }
        }
    }

    /** Zero beyond either end, since the path is open. */
    private static double leg(List<Offset> path, int from, int to) {
        if (from < 0 || to >= path.size()) {
            return 0;
        }
        double east = path.get(from).eastKm() - path.get(to).eastKm();
        double north = path.get(from).northKm() - path.get(to).northKm();
        return Math.sqrt(east * east + north * north);
    }
}
