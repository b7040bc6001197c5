package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Routes by driver, with their worth by the one cost function. The arrays are never changed. */
final class Solution {
    final int[][] stopsByDriver;
    /** The servable stops on no route, highest priority first. */
    final int[] missing;

    final Route[] routes;
    /** Cost and prices. */
    final double value;

    final boolean feasible;

    private final int[] missingPriorities;

    Solution(Problem problem, int[][] stopsByDriver) {
        this.stopsByDriver = stopsByDriver;
        routes = new Route[stopsByDriver.length];
        boolean[] served = new boolean[problem.groupOf.length];
        boolean[] priced = new boolean[problem.groups.size()];
        double sum = 0;
        for (int driver = 0; driver < routes.length; driver++) {
            routes[driver] = problem.drive(driver, stopsByDriver[driver]);
            sum += routes[driver].cost();
            for (int stop : stopsByDriver[driver]) {
                served[stop] = true;
                sum += priced[problem.groupOf[stop]] ? 0 : problem.groupAt(stop).price[driver];
                priced[problem.groupOf[stop]] = true;
            }
        }
        value = sum;
        feasible = Arrays.stream(routes).allMatch(route -> route.violations().isEmpty());
        missing = IntStream.range(0, served.length)
                .filter(stop -> !served[stop] && problem.groupOf[stop] >= 0)
                .boxed()
                .sorted((a, b) -> Integer.compare(problem.importance(b), problem.importance(a)))
                .mapToInt(Integer::intValue)
                .toArray();
        missingPriorities = Arrays.stream(missing).map(problem::importance).toArray();
    }

    /** Limits first, then stops served by priority, then value. */
    boolean isBetterThan(Solution other) {
        if (feasible != other.feasible) {
            return feasible;
        }
        int served = Arrays.compare(other.missingPriorities, missingPriorities);
        return served == 0 ? value < other.value - RouteCost.TOLERANCE : served > 0;
    }

    int[] usedDrivers() {
        return IntStream.range(0, routes.length)
                .filter(driver -> stopsByDriver[driver].length > 0)
                .toArray();
    }
}
