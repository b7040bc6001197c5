package org.territorydispatch.engine.routing.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.RandomDays;
import org.territorydispatch.engine.routing.RandomFleets;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Town;
import org.territorydispatch.engine.routing.Violation;
import org.territorydispatch.engine.routing.internal.construction.Grouping;
import org.territorydispatch.engine.routing.internal.problem.Neighbours;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Reach;
import org.territorydispatch.engine.support.Workers;

/** Holds the search's incremental costs against the plain cost function. */
class SearchStateTest {
    @Test
    void costsMatchThePlainFunctionAfterAnyChangesAndUndoing() {
        int compared = 0;
        for (long seed = 0; seed < 400; seed++) {
            var random = new SplittableRandom(seed);
            Problem problem = problem(random);
            SearchState state = state(problem, random);
            for (int step = 0; step < 30 && state.subproblem.stops > 0; step++) {
                state.mark();
                int[] links = state.next.clone();
                double cost = state.totalCost();
                for (int change = random.nextInt(3); change >= 0; change--) {
                    change(state, random);
                }
                if (random.nextBoolean()) {
                    state.undo();
                    assertArrayEquals(links, state.next, "seed " + seed);
                    assertEquals(cost, state.totalCost(), 1e-6, "seed " + seed);
                }
                compared += compare(problem, state, "seed " + seed);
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
            SearchState state = state(problem, random);
            var insertion = new Insertion(state, random, 0);
            Subproblem subproblem = state.subproblem;
            for (int stop = 0; stop < subproblem.stops; stop++) {
                int route = routeFor(state, stop, random);
                insertion.begin(stop, 0, 0);
                insertion.scanRoute(route);
                double cheapest = cheapestByTrying(state, route, stop);
                // With a break among windows, the prediction keeps the break on its leg, and is checked after
                // inserting.
                if (!subproblem.timed || subproblem.drivers[route].rest() == null) {
                    assertEquals(cheapest, insertion.bestDelta(), 1e-6, "seed " + seed);
                    compared++;
                }
                insertion.insertAtBest();
                assertTrue(state.routes[route].fits(), "seed " + seed);
                compare(problem, state, "seed " + seed);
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
            SearchState state = state(problem, random);
            for (int step = 0; step < 30 && state.subproblem.stops > 0; step++) {
                state.mark();
                for (int change = random.nextInt(3); change >= 0; change--) {
                    change(state, random);
                }
                if (random.nextInt(4) == 0) {
                    state.undo();
                }
                double plain = plainPenalised(problem, state, penalties);
                if (!Double.isNaN(plain)) {
                    assertEquals(plain, state.penalised(penalties), 1e-4, "seed " + seed);
                    boolean both = state.subproblem.timed && state.subproblem.drivers[0].rest() != null;
                    withBreaksAndWindows += both && !state.onTime() ? 1 : 0;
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
            SearchState state = state(problem, random);
            var insertion = new Insertion(state, random, 0);
            insertion.use(penalties);
            for (int stop = 0; stop < state.subproblem.stops; stop++) {
                int route = routeFor(state, stop, random);
                double before = plainPenalised(problem, state, penalties);
                assertTrue(insertion.insertOn(route, stop), "seed " + seed);
                double added = plainPenalised(problem, state, penalties) - before;
                // Among windows, a break's leg is chosen only after the insertion.
                if (!Double.isNaN(added)
                        && (!state.subproblem.timed || state.subproblem.drivers[route].rest() == null)) {
                    assertEquals(added, insertion.bestDelta(), 1e-4, "seed " + seed);
                    exceeding += state.routes[route].fits() ? 0 : 1;
                }
            }
        }
        assertTrue(exceeding > 500);
    }

    @Test
    void onFleetsCostsMatchThePlainFunctionAfterAnyChangesAndUndoing() {
        int compared = 0;
        for (long seed = 0; seed < 1500; seed++) {
            var random = new SplittableRandom(seed);
            Problem problem = problem(RandomFleets.of(random, random.nextInt(1, 9), random.nextInt(1, 4)));
            SearchState state = state(problem, random);
            var insertion = new Insertion(state, random, 0.5);
            insertion.use(new Penalties(3, 7));
            var trips = new TripMoves(state, new Reconnection(state));
            for (int step = 0; step < 30 && state.subproblem.stops > 0; step++) {
                state.mark();
                int stop = random.nextInt(state.subproblem.stops);
                int other = random.nextInt(state.next.length);
                if (state.routeOf[stop] == SearchState.NOWHERE) {
                    insertion.insertOn(routeFor(state, stop, random), stop);
                } else if (random.nextInt(3) == 0) {
                    state.remove(stop);
                    state.reprice();
                } else if (random.nextInt(3) == 0) {
                    trips.turnAround(stop);
                } else if (state.routeOf[other] != SearchState.NOWHERE
                        && state.subproblem.reloads
                        && random.nextBoolean()) {
                    trips.exchangeTrips(stop, other, random.nextInt(3));
                } else if (state.routeOf[other] != SearchState.NOWHERE) {
                    reconnect(state, stop, other, random);
                }
                if (random.nextInt(4) == 0) {
                    state.undo();
                }
                compared += compare(problem, state, "seed " + seed);
            }
        }
        assertTrue(compared > 5000);
    }

    @Test
    void onFleetsAnInsertionCostsWhatWasPredicted() {
        var penalties = new Penalties(3, 7);
        int reloads = 0;
        for (long seed = 0; seed < 1500; seed++) {
            var random = new SplittableRandom(seed);
            Problem problem = problem(RandomFleets.of(random, random.nextInt(1, 12), random.nextInt(1, 3)));
            SearchState state = state(problem, random);
            var insertion = new Insertion(state, random, 0);
            insertion.use(penalties);
            for (int stop = 0; stop < state.subproblem.stops; stop++) {
                int route = routeFor(state, stop, random);
                double before = state.penalised(penalties);
                boolean exact =
                        !state.subproblem.timed || state.walk != null || state.subproblem.drivers[route].rest() == null;
                if (insertion.insertOn(route, stop) && exact) {
                    assertEquals(state.penalised(penalties) - before, insertion.bestDelta(), 1e-4, "seed " + seed);
                    reloads += state.routes[route].reloads;
                }
            }
        }
        assertTrue(reloads > 200);
    }

    @Test
    void overloadNeverCostsLessThanTheTripThatItSaves() {
        var van = new Driver("d0", 480, 600, 4);
        Problem problem = problem(Town.day(List.of(Town.stop("far", null, 30, 0, 1)), List.of(van)));
        SearchState state = state(problem, new SplittableRandom(1)).fill(new int[][] {{0}});
        var annealer = new Annealer(
                state, new Penalties(1, 0.01), new double[1], Breadth.usual(state.subproblem), new SplittableRandom(1));

        annealer.run(10, 0, 1);

        assertTrue(annealer.penalties().perUnit() > 60.0 / 4);
    }

    /** NaN if a leg does not exist. */
    private static double plainPenalised(Problem problem, SearchState state, Penalties penalties) {
        int[][] routes = new int[problem.drivers()][];
        state.export(state.links, routes);
        double sum = 0;
        for (int index = 0; index < routes.length; index++) {
            Route route = problem.drive(index, routes[index]);
            if (route.violations().stream().anyMatch(violation -> violation.kind() == Violation.Kind.NO_ROAD)) {
                return Double.NaN;
            }
            if (routes[index].length > 0) {
                var plain = PlainTimeWarp.drive(problem.day, route.driver(), routes[index]);
                sum += plain.cost()
                        + problem.price(index, problem.groupsOn(routes[index]))
                        + penalties.perMinute() * plain.timeWarp()
                        + penalties.perUnit()
                                * Math.max(0, route.load() - route.driver().capacity());
            }
        }
        return sum;
    }

    private static double cheapestByTrying(SearchState state, int route, int stop) {
        double before = state.totalCost();
        double cheapest = Double.POSITIVE_INFINITY;
        int node = state.subproblem.depot(route);
        do {
            state.insert(stop, node);
            cheapest = state.routes[route].fits() ? Math.min(cheapest, state.totalCost() - before) : cheapest;
            state.remove(stop);
            state.reprice();
            node = state.next[node];
        } while (node < state.subproblem.stops);
        return cheapest;
    }

    private static int compare(Problem problem, SearchState state, String label) {
        int[][] routes = new int[problem.drivers()][];
        state.export(state.links, routes);
        int compared = 0;
        for (int driver = 0; driver < routes.length; driver++) {
            Route plain = problem.drive(driver, routes[driver]);
            assertEquals(plain.violations().isEmpty(), state.routes[driver].fits(), label);
            if (state.routes[driver].fits()) {
                double price = problem.price(driver, problem.groupsOn(routes[driver]));
                assertEquals(plain.cost() + price, state.routes[driver].cost, 1e-6, label);
                compared += routes[driver].length > 1 ? 1 : 0;
            }
        }
        return compared;
    }

    /** Mostly inserts or removes a stop, and now and then reconnects two legs at any price. */
    private static void change(SearchState state, SplittableRandom random) {
        int one = random.nextInt(state.next.length);
        int other = random.nextInt(state.next.length);
        if (random.nextInt(4) > 0 || state.routeOf[one] < 0 || state.routeOf[other] < 0) {
            toggle(state, random);
        } else {
            reconnect(state, one, other, random);
        }
    }

    private static void reconnect(SearchState state, int one, int other, SplittableRandom random) {
        if (random.nextBoolean()) {
            new Reconnection(state).swapTails(one, other, Double.MAX_VALUE, new Penalties(1, 1));
        } else {
            new Reconnection(state).joinHeads(one, other, Double.MAX_VALUE, new Penalties(1, 1));
        }
    }

    private static void toggle(SearchState state, SplittableRandom random) {
        int stop = random.nextInt(state.subproblem.stops);
        if (state.routeOf[stop] == SearchState.NOWHERE) {
            int route = routeFor(state, stop, random);
            int[] stops = state.stopsOf(route);
            int at = random.nextInt(stops.length + 1);
            state.insert(stop, at == stops.length ? state.subproblem.depot(route) : stops[at]);
        } else {
            state.remove(stop);
            state.reprice();
        }
    }

    private static int routeFor(SearchState state, int stop, SplittableRandom random) {
        int route = state.routeOfGroup(state.subproblem.groupOf[stop]);
        return route == SearchState.NOWHERE ? random.nextInt(state.subproblem.routes) : route;
    }

    private static Problem problem(SplittableRandom random) {
        return problem(RandomDays.of(random, random.nextInt(1, 16), random.nextInt(1, 4)));
    }

    private static Problem problem(Day day) {
        var territories = new Territories(Map.of("c0", "d0", "c1", "d1", "c2", "d0"), List.of(), 0.5);
        var options = new PlanOptions(Policy.ADAPTIVE, true, 1, territories);
        try (var workers = new Workers(1)) {
            return new Grouping(day, options, Map.of(), Neighbours.of(day, workers)).problem(new Reach(day));
        }
    }

    private static SearchState state(Problem problem, SplittableRandom random) {
        int[] groups = IntStream.range(0, problem.groups.size()).toArray();
        return new SearchState(new Subproblem(
                problem, groups, IntStream.range(0, problem.drivers()).toArray(), random.nextBoolean()));
    }
}
