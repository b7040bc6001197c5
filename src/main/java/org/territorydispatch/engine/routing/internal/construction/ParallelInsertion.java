package org.territorydispatch.engine.routing.internal.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.Insertion;
import org.territorydispatch.engine.routing.internal.kernel.SearchState;
import org.territorydispatch.engine.routing.internal.kernel.Subproblem;
import org.territorydispatch.engine.routing.internal.problem.Problem;

/**
 * The paper's routing of cells: all tours grow together, each cell at its cheapest place by its driver's levels, those
 * first that would lose most by going to their second best tour. A driver is added when a cell fits nowhere.
 */
public final class ParallelInsertion {
    private final Subproblem subproblem;
    private final SearchState state;
    private final Insertion insertion;
    private final Seeding seeding;
    private int bestRoute;
    private double regret;

    private ParallelInsertion(Problem cells) {
        subproblem = Subproblem.whole(cells);
        state = new SearchState(subproblem);
        insertion = new Insertion(state, new SplittableRandom(0), 0);
        seeding = new Seeding(state, insertion);
    }

    /** By driver, the {@link SuperStops} and reloads in the order driven. Times are estimates, so a tour may need repair. */
    public static int[][] route(Problem cells) {
        var run = new ParallelInsertion(cells);
        run.seeding.seed();
        run.insertAll();
        int[][] groupsByDriver = new int[cells.drivers()][];
        run.state.export(run.state.links, groupsByDriver);
        return groupsByDriver;
    }

    private void insertAll() {
        Integer[] waiting = IntStream.range(0, subproblem.stops)
                .filter(cell -> state.routeOf[cell] == SearchState.NOWHERE)
                .boxed()
                .toArray(Integer[]::new);
        double[] regrets = new double[subproblem.stops];
        while (waiting.length > 0) {
            for (int cell : waiting) {
                weigh(cell);
                regrets[cell] = regret;
            }
            Arrays.sort(waiting, Comparator.comparingDouble(cell -> -regrets[cell]));
            int batch = subproblem.stops <= Tuning.MOST_CELLS_FOR_ALL_ROUTES
                    ? 1 + waiting.length / 12
                    : Math.min(waiting.length, 50 + waiting.length / 2);
            for (int at = 0; at < batch; at++) {
                weigh(waiting[at]);
                if (bestRoute == SearchState.NOWHERE || !insertion.insertOn(bestRoute, waiting[at])) {
                    seeding.open(waiting[at]);
                }
                state.mark();
            }
            waiting = Arrays.copyOfRange(waiting, batch, waiting.length);
        }
    }

    /** Finds the cell's best tour, and what it would lose by its second best or by a tour of its own. */
    private void weigh(int cell) {
        insertion.begin(cell, 0, 0);
        double roundTrip = subproblem.minutesToDepot(cell) + subproblem.minutesFromDepot(cell);
        double alone = subproblem.costs.driverMinutes() + roundTrip + subproblem.service[cell];
        double first = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        bestRoute = SearchState.NOWHERE;
        for (int route : candidates(cell)) {
            insertion.forget();
            insertion.scanRoute(route);
            double delta = insertion.bestDelta();
            second = Math.min(second, Math.max(first, delta));
            bestRoute = delta < first ? route : bestRoute;
            first = Math.min(first, delta);
        }
        regret = bestRoute == SearchState.NOWHERE ? alone : Math.min(second, alone) - first;
    }

    /** The tours with room; on a large day, only those that pass nearest. */
    private int[] candidates(int cell) {
        int limit = subproblem.stops <= Tuning.MOST_CELLS_FOR_ALL_ROUTES ? subproblem.routes : Tuning.NEAR_ROUTES;
        int[] routes = new int[limit + 1];
        double[] gaps = new double[limit + 1];
        int count = 0;
        for (int route = 0; route < subproblem.routes; route++) {
            if (state.routes[route].stops > 0 && insertion.hasRoom(route)) {
                int depot = subproblem.depot(route);
                double gap = limit == subproblem.routes
                        ? 0
                        : Math.min(
                                subproblem.minutes.out(cell, state.next[depot]),
                                subproblem.minutes.out(cell, state.previous[depot]));
                int at = count;
                for (; at > 0 && gaps[at - 1] > gap; at--) {
                    gaps[at] = gaps[at - 1];
                    routes[at] = routes[at - 1];
                }
                gaps[at] = gap;
                routes[at] = route;
                count = Math.min(limit, count + 1);
            }
        }
        return Arrays.copyOf(routes, count);
    }
}
