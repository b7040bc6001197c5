package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.Insertion;
import org.territorydispatch.engine.routing.internal.kernel.Penalties;
import org.territorydispatch.engine.routing.internal.kernel.RouteEvaluator;
import org.territorydispatch.engine.routing.internal.kernel.SearchState;
import org.territorydispatch.engine.routing.internal.kernel.Subproblem;
import org.territorydispatch.engine.routing.internal.problem.Group;

/** Starts the tours of the paper's insertion: from cores and pins, from the cells that drivers know, or far out. */
final class Seeding {
    private final Subproblem subproblem;
    private final SearchState state;
    private final Insertion insertion;
    private final int[] farthestFirst;

    /** Whether vans cost different amounts. The one that is cheapest for one cell may then be the dearest for many. */
    private final boolean ownCosts;

    private final double meanLoad;
    private final double meanWork;

    Seeding(SearchState state, Insertion insertion) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.insertion = insertion;
        ownCosts = Arrays.stream(subproblem.drivers)
                        .map(subproblem.costs::forDriver)
                        .distinct()
                        .count()
                > 1;
        meanLoad = IntStream.range(0, subproblem.stops)
                .mapToDouble(subproblem.loads::of)
                .average()
                .orElse(0);
        meanWork = IntStream.range(0, subproblem.stops)
                .mapToDouble(subproblem::workAt)
                .average()
                .orElse(0);
        farthestFirst = IntStream.range(0, subproblem.stops)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -subproblem.minutesToDepot(cell)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    void seed() {
        placeTied();
        placeAtHome();
        if (Arrays.stream(state.routes).mapToInt(route -> route.stops).sum() < Tuning.SEEDED_SHARE * subproblem.stops) {
            spread();
        }
    }

    /**
     * Starts the tour of the idle driver who serves this cell most cheaply; of equals, the one with the most room.
     *
     * @return the route, or {@link SearchState#NOWHERE}
     */
    int open(int cell) {
        int best = SearchState.NOWHERE;
        double least = Double.POSITIVE_INFINITY;
        int left = Arrays.stream(state.unassigned).sum();
        insertion.begin(cell, 0, 0);
        for (int route = 0; route < subproblem.routes; route++) {
            if (state.routes[route].stops == 0) {
                insertion.forget();
                insertion.scanRoute(route);
                double delta = insertion.bestDelta() / (ownCosts ? cellsItCanTake(route, cell, left) : 1);
                if (delta < least - RouteEvaluator.TOLERANCE
                        || best != SearchState.NOWHERE && delta <= least && roomier(route, best)) {
                    least = delta;
                    best = route;
                }
            }
        }
        return best != SearchState.NOWHERE && insertion.insertOn(best, cell) ? best : SearchState.NOWHERE;
    }

    /** About how many of the cells that are left the van can serve around this one. */
    private double cellsItCanTake(int route, int cell, int left) {
        double minutes = subproblem.drivers[route].longestMinutes()
                - subproblem.minutesFromDepot(cell)
                - subproblem.minutesToDepot(cell);
        double share = Math.max(meanWork / Math.max(1, minutes), subproblem.loads.share(route, meanLoad));
        return Math.max(1, Math.min(left, 1 / share));
    }

    private boolean roomier(int route, int than) {
        return Comparator.comparingDouble((Integer one) -> subproblem.drivers[one].longestMinutes())
                        .thenComparingDouble(one -> subproblem.loads.spare(one, 0))
                        .compare(route, than)
                > 0;
    }

    /** Whether they fit is judged later, on real stops. */
    private void placeTied() {
        insertion.use(new Penalties(0, 0));
        for (int cell : farthestFirst) {
            if (subproblem.groups[cell].tiedTo() != Group.FREE) {
                insertion.insertOn(subproblem.groups[cell].tiedTo(), cell);
            }
        }
        insertion.use(Penalties.HARD);
    }

    private void placeAtHome() {
        int[] home = new int[subproblem.stops];
        double[] minutes = new double[subproblem.routes];
        double[] load = new double[subproblem.routes];
        for (int cell = 0; cell < subproblem.stops; cell++) {
            home[cell] = state.routeOf[cell] == SearchState.NOWHERE ? homeOf(cell) : SearchState.NOWHERE;
            if (home[cell] != SearchState.NOWHERE) {
                minutes[home[cell]] += subproblem.workAt(cell);
                load[home[cell]] += subproblem.loads.of(cell);
            }
        }
        for (int cell : farthestFirst) {
            int route = home[cell];
            if (route != SearchState.NOWHERE
                    && subproblem.fullness(route, minutes[route], load[route]) >= Tuning.HOME_SHARE) {
                insertion.insertOn(route, cell);
            }
        }
    }

    /** The driver who is better placed for the cell than all others, if there is one. */
    private int homeOf(int cell) {
        Group group = subproblem.groups[cell];
        int best = SearchState.NOWHERE;
        double least = Double.POSITIVE_INFINITY;
        for (int route = 0; route < subproblem.routes; route++) {
            double cost = group.price[route] + group.level[route] * subproblem.workAt(cell);
            best = cost < least ? route : cost == least ? SearchState.NOWHERE : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    /** Opens a tour at the farthest cell, strikes off a day's work around it, and goes on while there is work left. */
    private void spread() {
        int[] left = Arrays.stream(farthestFirst)
                .filter(cell -> state.routeOf[cell] == SearchState.NOWHERE)
                .toArray();
        boolean[] struck = new boolean[subproblem.stops];
        while (left.length > 0
                && Arrays.stream(state.routes).mapToInt(route -> route.stops).anyMatch(count -> count == 0)) {
            int seed = left[0];
            int route = open(seed);
            struck[seed] = true;
            if (route != SearchState.NOWHERE && strikeAround(seed, route, left, struck) < 0.5) {
                state.remove(seed);
                state.reprice();
                return;
            }
            left = Arrays.stream(left).filter(cell -> !struck[cell]).toArray();
        }
    }

    /** Returns the share of the driver's day or van that was filled. */
    private double strikeAround(int seed, int route, int[] cells, boolean[] struck) {
        long[] byDistance = new long[cells.length];
        for (int at = 0; at < cells.length; at++) {
            byDistance[at] =
                    (long) Float.floatToIntBits((float) subproblem.minutes.out(seed, cells[at])) << 32 | cells[at];
        }
        Arrays.sort(byDistance);
        double minutes = state.routes[route].busy;
        double load = state.routes[route].load;
        for (int at = 0; at < cells.length && subproblem.fullness(route, minutes, load) < 1; at++) {
            int cell = (int) byDistance[at];
            if (!struck[cell]) {
                struck[cell] = true;
                minutes += subproblem.groups[cell].level[route] * subproblem.workAt(cell);
                load += subproblem.loads.of(cell);
            }
        }
        return subproblem.fullness(route, minutes, load);
    }
}
