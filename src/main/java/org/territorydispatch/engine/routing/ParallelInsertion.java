package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The paper's routing of cells: all tours grow together, each cell at its cheapest place by its driver's levels, those
 * first that would lose most by going to their second best tour. A driver is added when a cell fits nowhere.
 */
final class ParallelInsertion {
    /** Up to here every tour is tried for every cell, and regrets are renewed often. */
    private static final int SMALL = 1200;

    private static final int NEAR_TOURS = 6;

    private final Model model;
    private final Tours tours;
    private final Insertion insertion;
    private final Seeding seeding;
    private int bestRoute;
    private double regret;

    private ParallelInsertion(Problem cells) {
        model = Model.whole(cells);
        tours = new Tours(model);
        insertion = new Insertion(tours, new SplittableRandom(0), 0);
        seeding = new Seeding(tours, insertion);
    }

    /** By driver, the {@link SuperStops} in the order driven. Times are estimates, so a tour may need repair. */
    static int[][] route(Problem cells) {
        var run = new ParallelInsertion(cells);
        run.seeding.seed();
        run.insertAll();
        int[][] groupsByDriver = new int[cells.drivers()][];
        run.tours.export(run.tours.next, groupsByDriver);
        return groupsByDriver;
    }

    private void insertAll() {
        Integer[] waiting = IntStream.range(0, model.stops)
                .filter(cell -> tours.routeOf[cell] == Tours.NOWHERE)
                .boxed()
                .toArray(Integer[]::new);
        double[] regrets = new double[model.stops];
        while (waiting.length > 0) {
            for (int cell : waiting) {
                weigh(cell);
                regrets[cell] = regret;
            }
            Arrays.sort(waiting, Comparator.comparingDouble(cell -> -regrets[cell]));
            int batch =
                    model.stops <= SMALL ? 1 + waiting.length / 12 : Math.min(waiting.length, 50 + waiting.length / 2);
            for (int at = 0; at < batch; at++) {
                weigh(waiting[at]);
                if (bestRoute == Tours.NOWHERE || !insertion.insertOn(bestRoute, waiting[at])) {
                    seeding.open(waiting[at]);
                }
                tours.mark();
            }
            waiting = Arrays.copyOfRange(waiting, batch, waiting.length);
        }
    }

    /** Finds the cell's best tour, and what it would lose by its second best or by a tour of its own. */
    private void weigh(int cell) {
        insertion.begin(cell, 0, 0);
        double roundTrip = model.minutes.out(cell, model.depot(0)) + model.minutes.into(cell, model.depot(0));
        double alone = model.costs.driverMinutes() + roundTrip + model.service[cell];
        double first = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        bestRoute = Tours.NOWHERE;
        for (int route : candidates(cell)) {
            insertion.forget();
            insertion.scanRoute(route);
            double delta = insertion.bestDelta();
            second = Math.min(second, Math.max(first, delta));
            bestRoute = delta < first ? route : bestRoute;
            first = Math.min(first, delta);
        }
        regret = bestRoute == Tours.NOWHERE ? alone : Math.min(second, alone) - first;
    }

    /** The tours with room; on a large day, only those that pass nearest. */
    private int[] candidates(int cell) {
        int limit = model.stops <= SMALL ? model.routes : NEAR_TOURS;
        int[] routes = new int[limit + 1];
        double[] gaps = new double[limit + 1];
        int count = 0;
        for (int route = 0; route < model.routes; route++) {
            if (tours.count[route] > 0 && insertion.hasRoom(route)) {
                int depot = model.depot(route);
                double gap = limit == model.routes
                        ? 0
                        : Math.min(
                                model.minutes.out(cell, tours.next[depot]),
                                model.minutes.out(cell, tours.previous[depot]));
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
