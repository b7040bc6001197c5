package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;

/** Routes by driver, with their worth by the one cost function. The arrays are never changed. */
public final class Solution {
    public final Problem problem;
    public final int[][] stopsByDriver;
    /** The servable stops on no route, highest priority first. */
    public final int[] unassigned;

    public final Route[] routes;
    /** Cost and prices. */
    final double value;

    public final boolean feasible;

    private final long[] missingPriorities;

    public Solution(Problem problem, int[][] stopsByDriver) {
        this.problem = problem;
        this.stopsByDriver = stopsByDriver;
        routes = new Route[stopsByDriver.length];
        boolean[] served = new boolean[problem.groupOf.length];
        boolean[] priced = new boolean[problem.groups.size()];
        double sum = 0;
        for (int driver = 0; driver < routes.length; driver++) {
            routes[driver] = problem.drive(driver, stopsByDriver[driver]);
            sum += routes[driver].cost() + (stopsByDriver[driver].length > 0 ? problem.priceOfUsing(driver) : 0);
            for (int stop : stopsByDriver[driver]) {
                served[stop] = true;
                sum += priced[problem.groupOf[stop]] ? 0 : problem.groupAt(stop).price[driver];
                priced[problem.groupOf[stop]] = true;
            }
        }
        value = sum + (problem.splitsCells() ? splitPrice() : 0);
        feasible = Arrays.stream(routes).allMatch(route -> route.violations().isEmpty());
        unassigned = IntStream.range(0, served.length)
                .filter(stop -> !served[stop] && problem.groupOf[stop] >= 0)
                .boxed()
                .sorted((a, b) -> Long.compare(problem.importance(b), problem.importance(a)))
                .mapToInt(Integer::intValue)
                .toArray();
        missingPriorities =
                Arrays.stream(unassigned).mapToLong(problem::importance).toArray();
    }

    /** Limits first, then stops served by priority, then value. */
    public boolean isBetterThan(Solution other) {
        if (feasible != other.feasible) {
            return feasible;
        }
        int served = Arrays.compare(other.missingPriorities, missingPriorities);
        return served == 0 ? value < other.value - RouteCost.TOLERANCE : served > 0;
    }

    /** Whether it leaves over fewer stops, or less important ones. */
    public boolean servesMoreThan(Solution other) {
        return Arrays.compare(other.missingPriorities, missingPriorities) > 0;
    }

    private double splitPrice() {
        Map<String, Integer> driversByCell = new HashMap<>();
        return Arrays.stream(stopsByDriver)
                .flatMap(stops -> Arrays.stream(stops)
                        .mapToObj(stop -> problem.stop(stop).cell())
                        .filter(Objects::nonNull)
                        .distinct())
                .mapToDouble(cell -> problem.priceOfAnotherDriver(driversByCell.merge(cell, 1, Integer::sum) - 1))
                .sum();
    }

    public int[] usedDrivers() {
        return IntStream.range(0, routes.length)
                .filter(driver -> stopsByDriver[driver].length > 0)
                .toArray();
    }
}
