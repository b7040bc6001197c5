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
    /** Each driver's stops, with a {@link RouteCost#RELOAD} between two trips. */
    public final int[][] visitsByDriver;

    /** The same without the reloads. */
    public final int[][] stopsByDriver;
    /** The servable stops on no route, highest priority first. */
    public final int[] unassigned;

    public final Route[] routes;
    /** Cost and prices. */
    final double value;

    public final boolean feasible;

    private final long[] missingPriorities;

    public Solution(Problem problem, int[][] visitsByDriver) {
        this.problem = problem;
        this.visitsByDriver = visitsByDriver;
        stopsByDriver = Arrays.stream(visitsByDriver).map(Problem::stopsAmong).toArray(int[][]::new);
        Deviation deviation = problem.steering.deviation();
        routes = new Route[stopsByDriver.length];
        boolean[] served = new boolean[problem.groupOf.length];
        boolean[] priced = new boolean[problem.groups.size()];
        double sum = 0;
        for (int driver = 0; driver < routes.length; driver++) {
            routes[driver] = problem.drive(driver, visitsByDriver[driver]);
            sum += deviation == null ? 0 : deviation.priceOf(routes[driver], stopsByDriver[driver]);
            sum += routes[driver].cost() + (stopsByDriver[driver].length > 0 ? problem.priceOfUsing(driver) : 0);
            for (int stop : stopsByDriver[driver]) {
                served[stop] = true;
                sum += priced[problem.groupOf[stop]] ? 0 : problem.groupAt(stop).price[driver];
                priced[problem.groupOf[stop]] = true;
            }
        }
        value = sum + (problem.splitsCells() ? splitPrice() : 0) + fleetPrice();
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

    /** The price of uneven routes, around the mean of these. */
    public Balance balance() {
        double dial = problem.steering.balance();
        return dial == 0
                ? Balance.NONE
                : new Balance(
                        dial,
                        Arrays.stream(usedDrivers())
                                .mapToDouble(driver -> routes[driver].durationMinutes())
                                .average()
                                .orElse(0));
    }

    /** For uneven routes, and for too few. */
    private double fleetPrice() {
        int[] used = usedDrivers();
        Balance balance = balance();
        int missing = problem.leastRoutes() - used.length;
        return Arrays.stream(used)
                        .mapToDouble(driver -> balance.price(routes[driver].durationMinutes()))
                        .sum()
                + (missing > 0 ? missing * problem.dearestRoute() : 0);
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
