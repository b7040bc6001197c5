package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Places the unassigned stops of cells that may be split, in as few pieces as it can: the largest piece first. */
final class Sharing {
    private static final int TRIED_ROUTES = 8;

    private final Model model;
    private final Tours tours;
    private final Insertion insertion;

    Sharing(Tours tours, Insertion insertion) {
        this.model = tours.model;
        this.tours = tours;
        this.insertion = insertion;
    }

    /** Takes the cells with the most unassigned stops first. Stops below this rank are left alone. */
    void placeDownTo(int lowestRank) {
        IntStream.range(0, model.stops)
                .filter(stop -> tours.splits.cellOf(stop) != Splits.NO_CELL)
                .filter(stop -> tours.routeOf[stop] == Tours.NOWHERE && model.rank[stop] <= lowestRank)
                .boxed()
                .collect(Collectors.groupingBy(tours.splits::cellOf))
                .values()
                .stream()
                .sorted(Comparator.comparingInt((List<Integer> stops) -> -stops.size())
                        .thenComparingInt(stops -> stops.get(0)))
                .forEach(this::share);
    }

    private void share(List<Integer> cell) {
        int[] left = cell.stream()
                .sorted(Comparator.comparingInt(stop -> model.rank[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int route = bestRoute(left); route != Tours.NOWHERE; route = bestRoute(left)) {
            fill(route, left);
            left = Arrays.stream(left)
                    .filter(stop -> tours.routeOf[stop] == Tours.NOWHERE)
                    .toArray();
        }
    }

    /** A route that serves the cell already, or else the one that takes the most stops; of equals, the cheapest. */
    private int bestRoute(int[] stops) {
        int best = Tours.NOWHERE;
        int most = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int route : stops.length == 0 ? stops : likelyRoutes(stops[0])) {
            boolean servesCell = tours.splits.fellowsOn(route, stops[0]) > 0;
            tours.mark();
            int taken = fill(route, stops);
            double cost = tours.totalCost();
            tours.undo();
            if (taken > 0 && servesCell) {
                return route;
            }
            if (taken > most || taken > 0 && taken == most && cost < least) {
                best = route;
                most = taken;
                least = cost;
            }
        }
        return best;
    }

    /** Of the routes with room for this stop, those that serve its cell, and then the emptiest. */
    private int[] likelyRoutes(int stop) {
        insertion.begin(stop, 0, 0);
        return IntStream.range(0, model.routes)
                .filter(insertion::hasRoom)
                .boxed()
                .sorted(Comparator.comparing((Integer route) -> tours.splits.fellowsOn(route, stop) == 0)
                        .thenComparingDouble(this::fullness))
                .limit(TRIED_ROUTES)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double fullness(int route) {
        Driver driver = model.drivers[route];
        double load = tours.load[route];
        return Math.max(tours.busy[route] / driver.longestMinutes(), load == 0 ? 0 : load / driver.capacity());
    }

    /** Returns how many of the stops found a place. */
    private int fill(int route, int[] stops) {
        int taken = 0;
        for (int stop : stops) {
            taken += insertion.insertOn(route, stop) ? 1 : 0;
        }
        return taken;
    }
}
