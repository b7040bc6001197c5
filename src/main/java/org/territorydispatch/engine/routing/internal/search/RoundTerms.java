package org.territorydispatch.engine.routing.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Balance;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;

/**
 * What a round's subproblems need to know of the whole day, fixed for that round so that they can be searched apart.
 * Arrays go by driver.
 *
 * @param eliminationCharges a charge on each busy minute. A driver's cost falls only with the route's last stop, which
 *     gives the search no slope to follow. So where the others have room for the lightest routes, their cost is spread
 *     over their minutes during the first part of the search
 * @param bonuses for keeping a route, where the plan must have a least number of them
 * @param thorough whether each iteration looks further, which pays on a large budget
 */
record RoundTerms(double[] eliminationCharges, double[] bonuses, Balance balance, boolean thorough) {
    /**
     * @param share of the budget that is spent
     * @param budgetPerStop the iterations for each stop that the whole search is expected to make
     */
    static RoundTerms of(Solution solution, double share, double budgetPerStop) {
        Problem problem = solution.problem;
        List<Integer> lightestFirst = Arrays.stream(solution.usedDrivers())
                .boxed()
                .sorted(Comparator.comparingDouble(driver -> fullness(solution, driver)))
                .toList();
        int spareRoutes = Math.max(0, lightestFirst.size() - problem.leastRoutes());
        boolean eliminates = share <= Tuning.ROUTE_ELIMINATION_SHARE && solution.unassigned.length == 0;
        return new RoundTerms(
                charges(solution, lightestFirst.subList(0, eliminates ? spareRoutes : 0)),
                bonuses(problem, lightestFirst.subList(spareRoutes, lightestFirst.size())),
                solution.balance(),
                !problem.hasTerritories && budgetPerStop >= Tuning.THOROUGH_ITERATIONS);
    }

    private static double[] bonuses(Problem problem, List<Integer> kept) {
        double[] bonuses = new double[problem.drivers()];
        if (!kept.isEmpty()) {
            double bonus = problem.dearestRoute();
            kept.forEach(driver -> bonuses[driver] = bonus);
        }
        return bonuses;
    }

    private static double[] charges(Solution solution, List<Integer> lightestFirst) {
        Problem problem = solution.problem;
        double[] charges = new double[problem.drivers()];
        double spareMinutes = 0;
        double spareLoad = 0;
        for (int driver : solution.usedDrivers()) {
            Route route = solution.routes[driver];
            spareMinutes += longest(route) - busy(route);
            spareLoad += problem.loads.spare(driver, route.load());
        }
        for (int driver : lightestFirst) {
            Route route = solution.routes[driver];
            int[] stops = solution.stopsByDriver[driver];
            if (Arrays.stream(stops).anyMatch(stop -> problem.groupAt(stop).tiedTo() != Group.FREE)) {
                continue;
            }
            double depotLegs =
                    problem.day.minutesFromDepot(stops[0]) + problem.day.minutesToDepot(stops[stops.length - 1]);
            spareMinutes -= longest(route) - depotLegs;
            spareLoad -= Double.isInfinite(spareLoad) ? 0 : problem.loads.spare(driver, 0);
            if (spareMinutes < 0 || spareLoad < 0) {
                break;
            }
            charges[driver] = problem.day.costs().forDriver(route.driver()).driverMinutes()
                    / Math.max(RouteCost.TOLERANCE, busy(route));
        }
        return charges;
    }

    private static double busy(Route route) {
        return route.durationMinutes() - route.waitingMinutes();
    }

    private static double longest(Route route) {
        return Math.min(
                route.driver().longestMinutes(), route.driver().vehicle().maxRouteMinutes());
    }

    private static double fullness(Solution solution, int driver) {
        Route route = solution.routes[driver];
        return Math.max(busy(route) / longest(route), solution.problem.loads.share(driver, route.load()));
    }
}
