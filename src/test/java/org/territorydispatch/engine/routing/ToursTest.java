package org.territorydispatch.engine.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.support.Workers;

/** Holds the search's incremental costs against the plain cost function. */
class ToursTest {
    @Test
    void costsMatchThePlainFunctionAfterAnyChangesAndUndoing() {
        int compared = 0;
        for (long seed = 0; seed < 400; seed++) {
            var random = new SplittableRandom(seed);
            Problem problem = problem(random);
            Tours tours = tours(problem, random);
            for (int step = 0; step < 30 && tours.model.stops > 0; step++) {
                tours.mark();
                int[] links = tours.next.clone();
                double cost = tours.totalCost();
                for (int change = random.nextInt(3); change >= 0; change--) {
                    toggle(tours, random);
                }
                if (random.nextBoolean()) {
                    tours.undo();
                    for (int route = 0; route < tours.model.routes; route++) {
                        assertEquals(links[tours.model.depot(route)], tours.next[tours.model.depot(route)]);
                    }
                    assertEquals(cost, tours.totalCost(), 1e-6, "seed " + seed);
                }
                compared += compare(problem, tours, "seed " + seed);
            }
        }
        assertTrue(compared > 5000);
    }

    @Test
    void anInsertionCostsWhatWasPredictedAndNoPlaceIsCheaper() {
        int compared = 0;
        for (long seed = 0; seed < 400; seed++) {
            var random = new SplittableRandom(seed);
            Problem problem = problem(random);
            Tours tours = tours(problem, random);
            var insertion = new Insertion(tours, random, 0);
            Model model = tours.model;
            for (int stop = 0; stop < model.stops; stop++) {
                int route = routeFor(tours, stop, random);
                insertion.begin(stop, 0, 0);
                insertion.scanRoute(route);
                double cheapest = cheapestByTrying(tours, route, stop);
                // With a break among windows, the prediction keeps the break on its leg, and is checked after
                // inserting.
                if (!model.timed || model.drivers[route].rest() == null) {
                    assertEquals(cheapest, insertion.bestDelta(), 1e-6, "seed " + seed);
                    compared++;
                }
                insertion.insertAtBest();
                assertTrue(tours.fits(route), "seed " + seed);
                compare(problem, tours, "seed " + seed);
            }
        }
        assertTrue(compared > 1000);
    }

    @Test
    void routesThatExceedTheirLimitsCostWhatPlainDrivingSaysPenaltiesIncluded() {
        var penalties = new Penalties(3, 7);
        int withBreaksAndWindows = 0;
        for (long seed = 0; seed < 600; seed++) {
            var random = new SplittableRandom(seed);
            Problem problem = problem(random);
            Tours tours = tours(problem, random);
            for (int step = 0; step < 30 && tours.model.stops > 0; step++) {
                tours.mark();
                toggle(tours, random);
                if (random.nextInt(4) == 0) {
                    tours.undo();
                }
                double plain = plainPenalised(problem, tours, penalties);
                if (!Double.isNaN(plain)) {
                    assertEquals(plain, tours.penalised(penalties), 1e-4, "seed " + seed);
                    boolean both = tours.model.timed && tours.model.drivers[0].rest() != null;
                    withBreaksAndWindows += both && !tours.onTime() ? 1 : 0;
                }
            }
        }
        assertTrue(withBreaksAndWindows > 500);
    }

    @Test
    void underPenaltiesAnInsertionCostsWhatWasPredicted() {
        var penalties = new Penalties(3, 7);
        int exceeding = 0;
        for (long seed = 0; seed < 600; seed++) {
            var random = new SplittableRandom(seed);
            Problem problem = problem(random);
            Tours tours = tours(problem, random);
            var insertion = new Insertion(tours, random, 0);
            insertion.use(penalties);
            for (int stop = 0; stop < tours.model.stops; stop++) {
                int route = routeFor(tours, stop, random);
                double before = plainPenalised(problem, tours, penalties);
                assertTrue(insertion.insertOn(route, stop), "seed " + seed);
                double added = plainPenalised(problem, tours, penalties) - before;
                // Among windows, a break's leg is chosen only after the insertion.
                if (!Double.isNaN(added) && (!tours.model.timed || tours.model.drivers[route].rest() == null)) {
                    assertEquals(added, insertion.bestDelta(), 1e-4, "seed " + seed);
                    exceeding += tours.fits(route) ? 0 : 1;
                }
            }
        }
        assertTrue(exceeding > 500);
    }

    /** NaN if a leg does not exist. */
    private static double plainPenalised(Problem problem, Tours tours, Penalties penalties) {
        int[][] routes = new int[problem.drivers()][];
        tours.export(tours.next, routes);
        double sum = 0;
        for (int index = 0; index < routes.length; index++) {
            Route route = problem.drive(index, routes[index]);
            if (route.violations().stream().anyMatch(violation -> violation.kind() == Violation.Kind.NO_ROAD)) {
                return Double.NaN;
            }
            if (routes[index].length > 0) {
                var plain = PlainTimeWarp.drive(problem.day, route.driver(), routes[index]);
                double overShift = Math.max(0, route.durationMinutes() - route.driver().longestMinutes());
                sum += (tours.model.timed ? plain.cost() : route.cost())
                        + problem.price(index, problem.groupsOn(routes[index]))
                        + penalties.perMinute() * (tours.model.timed ? plain.timeWarp() : overShift)
                        + penalties.perUnit()
                                * Math.max(0, route.load() - route.driver().capacity());
            }
        }
        return sum;
    }

    private static double cheapestByTrying(Tours tours, int route, int stop) {
        double before = tours.totalCost();
        double cheapest = Double.POSITIVE_INFINITY;
        int node = tours.model.depot(route);
        do {
            tours.insert(stop, node);
            cheapest = tours.fits(route) ? Math.min(cheapest, tours.totalCost() - before) : cheapest;
            tours.undoLast();
            node = tours.next[node];
        } while (node < tours.model.stops);
        return cheapest;
    }

    private static int compare(Problem problem, Tours tours, String label) {
        int[][] routes = new int[problem.drivers()][];
        tours.export(tours.next, routes);
        int compared = 0;
        for (int driver = 0; driver < routes.length; driver++) {
            Route plain = problem.drive(driver, routes[driver]);
            assertEquals(plain.violations().isEmpty(), tours.fits(driver), label);
            if (tours.fits(driver)) {
                double price = problem.price(driver, problem.groupsOn(routes[driver]));
                assertEquals(plain.cost() + price, tours.cost[driver], 1e-6, label);
                compared += routes[driver].length > 1 ? 1 : 0;
            }
        }
        return compared;
    }

    private static void toggle(Tours tours, SplittableRandom random) {
        int stop = random.nextInt(tours.model.stops);
        if (tours.routeOf[stop] == Tours.NOWHERE) {
            int route = routeFor(tours, stop, random);
            int[] stops = tours.stopsOf(route);
            int at = random.nextInt(stops.length + 1);
            tours.insert(stop, at == stops.length ? tours.model.depot(route) : stops[at]);
        } else {
            tours.remove(stop);
            tours.reprice();
        }
    }

    private static int routeFor(Tours tours, int stop, SplittableRandom random) {
        int route = tours.routeOfGroup[tours.model.groupOf[stop]];
        return route == Tours.NOWHERE ? random.nextInt(tours.model.routes) : route;
    }

    private static Problem problem(SplittableRandom random) {
        Day day = RandomDays.of(random, random.nextInt(1, 16), random.nextInt(1, 4));
        var territories = new Territories(Map.of("c0", "d0", "c1", "d1", "c2", "d0"), List.of(), 0.5);
        var options = new PlanOptions(Policy.ADAPTIVE, true, 1, territories);
        try (var workers = new Workers(1)) {
            return new Grouping(day, options, Map.of(), Neighbours.of(day, workers)).problem(new Reach(day));
        }
    }

    private static Tours tours(Problem problem, SplittableRandom random) {
        int[] groups = IntStream.range(0, problem.groups.size()).toArray();
        return new Tours(
                new Model(problem, groups, IntStream.range(0, problem.drivers()).toArray(), random.nextBoolean()));
    }
}
