package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** One line of the search: its present routes, the best that it has seen, and the penalties that it has learned. */
final class Chain {
    private static final double DRAIN_UNTIL = 0.6;

    private final Problem problem;
    private Solution current;
    private Solution best;
    private Penalties penalties;

    Chain(Problem problem, Solution start, Penalties penalties) {
        this.problem = problem;
        this.current = start;
        this.best = start;
        this.penalties = penalties;
    }

    Solution current() {
        return current;
    }

    Solution best() {
        return best;
    }

    Penalties penalties() {
        return penalties;
    }

    /** Joins the results of its parts. */
    void advance(List<Slice.Result> slices) {
        if (slices.isEmpty()) {
            return;
        }
        int[][] lastRoutes = current.stopsByDriver.clone();
        int[][] bestRoutes = current.stopsByDriver.clone();
        double perMinute = 0;
        double perUnit = 0;
        for (Slice.Result slice : slices) {
            for (int driver : slice.drivers()) {
                lastRoutes[driver] = slice.last()[driver];
                bestRoutes[driver] = slice.best()[driver];
            }
            perMinute += StrictMath.log(slice.penalties().perMinute()) / slices.size();
            perUnit += StrictMath.log(slice.penalties().perUnit()) / slices.size();
        }
        penalties = new Penalties(StrictMath.exp(perMinute), StrictMath.exp(perUnit));
        var last = new Solution(problem, lastRoutes);
        if (last.feasible) {
            current = Reassignment.of(last);
        }
        keepIfBest(new Solution(problem, bestRoutes));
        keepIfBest(current);
    }

    private void keepIfBest(Solution solution) {
        best = solution.isBetterThan(best) ? solution : best;
    }

    /**
     * By driver, a charge on each busy minute. A driver's cost falls only with the route's last stop, which gives the
     * search no slope to follow. So where the others have room for the lightest routes, their cost is spread over
     * their minutes during the first part of the search.
     */
    double[] drains(double share) {
        double[] drains = new double[problem.drivers()];
        if (share > DRAIN_UNTIL || current.missing.length > 0) {
            return drains;
        }
        double spareMinutes = 0;
        double spareLoad = 0;
        for (int driver : current.usedDrivers()) {
            Route route = current.routes[driver];
            spareMinutes += route.driver().longestMinutes() - busy(route);
            spareLoad += route.driver().capacity() - route.load();
        }
        List<Integer> lightestFirst = Arrays.stream(current.usedDrivers())
                .filter(driver -> Arrays.stream(current.stopsByDriver[driver])
                        .allMatch(stop -> problem.groupAt(stop).tiedTo() == Group.FREE))
                .boxed()
                .sorted(Comparator.comparingDouble(driver -> fullness(current.routes[driver])))
                .toList();
        for (int driver : lightestFirst) {
            Route route = current.routes[driver];
            int[] stops = current.stopsByDriver[driver];
            double depotLegs = problem.day.travel().minutes(0, stops[0] + 1)
                    + problem.day.travel().minutes(stops[stops.length - 1] + 1, 0);
            spareMinutes -= route.driver().longestMinutes() - depotLegs;
            spareLoad -= Double.isInfinite(spareLoad) ? 0 : route.driver().capacity();
            if (spareMinutes < 0 || spareLoad < 0) {
                break;
            }
            drains[driver] = problem.day.costs().driverMinutes() / Math.max(1, busy(route));
        }
        return drains;
    }

    private static double busy(Route route) {
        return route.durationMinutes() - route.waitingMinutes();
    }

    private static double fullness(Route route) {
        return Math.max(
                busy(route) / route.driver().longestMinutes(),
                route.load() / route.driver().capacity());
    }
}
