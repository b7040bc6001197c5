package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.CellSplits;
import org.territorydispatch.engine.routing.internal.kernel.Insertion;
import org.territorydispatch.engine.routing.internal.kernel.SearchState;
import org.territorydispatch.engine.routing.internal.kernel.Subproblem;

/** Places the unassigned stops of cells that may be split, in as few pieces as it can: the largest piece first. */
final class SplitInsertion {
    private final Subproblem subproblem;
    private final SearchState state;
    private final Insertion insertion;

    SplitInsertion(SearchState state, Insertion insertion) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.insertion = insertion;
    }

    /** Takes the cells with the most unassigned stops first. Stops below this rank are left alone. */
    void placeDownTo(int lowestRank) {
        IntStream.range(0, subproblem.stops)
                .filter(stop -> state.splits.cellOf(stop) != CellSplits.NO_CELL)
                .filter(stop -> state.routeOf[stop] == SearchState.NOWHERE && subproblem.rank[stop] <= lowestRank)
                .boxed()
                .collect(Collectors.groupingBy(state.splits::cellOf))
                .values()
                .stream()
                .sorted(Comparator.comparingInt((List<Integer> stops) -> -stops.size())
                        .thenComparingInt(stops -> stops.get(0)))
                .forEach(this::share);
    }

    private void share(List<Integer> cell) {
        int[] left = cell.stream()
                .sorted(Comparator.comparingInt(stop -> subproblem.rank[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int route = bestRoute(left); route != SearchState.NOWHERE; route = bestRoute(left)) {
            fill(route, left);
            left = Arrays.stream(left)
                    .filter(stop -> state.routeOf[stop] == SearchState.NOWHERE)
                    .toArray();
        }
    }

    /** A route that serves the cell already, or else the one that takes the most stops; of equals, the cheapest. */
    private int bestRoute(int[] stops) {
        int best = SearchState.NOWHERE;
        int most = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int route : stops.length == 0 ? stops : likelyRoutes(stops[0])) {
            boolean servesCell = state.splits.fellowsOn(route, stops[0]) > 0;
            state.mark();
            int taken = fill(route, stops);
            double cost = state.totalCost();
            state.undo();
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
        return IntStream.range(0, subproblem.routes)
                .filter(insertion::hasRoom)
                .boxed()
                .sorted(Comparator.comparing((Integer route) -> state.splits.fellowsOn(route, stop) == 0)
                        .thenComparingDouble(route ->
                                subproblem.fullness(route, state.routes[route].busy, state.routes[route].load)))
                .limit(Tuning.TRIED_ROUTES)
                .mapToInt(Integer::intValue)
                .toArray();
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
