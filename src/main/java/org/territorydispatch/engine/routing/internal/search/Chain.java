package org.territorydispatch.engine.routing.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.Penalties;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;

/** One line of the search: its present routes, the best that it has seen, and the penalties that it has learned. */
final class Chain {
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
    void advance(List<SubproblemRun.Result> results) {
        if (results.isEmpty()) {
            return;
        }
        int[][] lastRoutes = current.stopsByDriver.clone();
        int[][] bestRoutes = current.stopsByDriver.clone();
        double perMinute = 0;
        double perUnit = 0;
        for (SubproblemRun.Result result : results) {
            for (int driver : result.drivers()) {
                lastRoutes[driver] = result.last()[driver];
                bestRoutes[driver] = result.best()[driver];
            }
            perMinute += StrictMath.log(result.penalties().perMinute()) / results.size();
            perUnit += StrictMath.log(result.penalties().perUnit()) / results.size();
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
    double[] eliminationCharges(double share) {
        double[] eliminationCharges = new double[problem.drivers()];
        if (share > Tuning.ROUTE_ELIMINATION_SHARE || current.unassigned.length > 0) {
            return eliminationCharges;
        }
        double spareMinutes = 0;
        double spareLoad = 0;
        for (int driver : current.usedDrivers()) {
            Route route = current.routes[driver];
            spareMinutes += route.driver().longestMinutes() - busy(route);
            spareLoad += problem.loads.spare(driver, route.load());
        }
        List<Integer> lightestFirst = Arrays.stream(current.usedDrivers())
                .filter(driver -> Arrays.stream(current.stopsByDriver[driver])
                        .allMatch(stop -> problem.groupAt(stop).tiedTo() == Group.FREE))
                .boxed()
                .sorted(Comparator.comparingDouble(this::fullness))
                .toList();
        for (int driver : lightestFirst) {
            Route route = current.routes[driver];
            int[] stops = current.stopsByDriver[driver];
            double depotLegs =
                    problem.day.minutesFromDepot(stops[0]) + problem.day.minutesToDepot(stops[stops.length - 1]);
            spareMinutes -= route.driver().longestMinutes() - depotLegs;
            spareLoad -= Double.isInfinite(spareLoad) ? 0 : problem.loads.spare(driver, 0);
            if (spareMinutes < 0 || spareLoad < 0) {
                break;
            }
            eliminationCharges[driver] = problem.day.costs().driverMinutes() / Math.max(1, busy(route));
        }
        return eliminationCharges;
    }

    private static double busy(Route route) {
        return route.durationMinutes() - route.waitingMinutes();
    }

    private double fullness(int driver) {
        Route route = current.routes[driver];
        return Math.max(busy(route) / route.driver().longestMinutes(), problem.loads.share(driver, route.load()));
    }
}
