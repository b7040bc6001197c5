package org.territorydispatch.engine.routing.internal.construction;

import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.problem.Deviation;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;

/** Turns a route around where that brings its stops nearer to their usual hours than it costs. */
public final class Directions {
    private Directions() {}

    public static Solution of(Solution solution) {
        Problem problem = solution.problem;
        Deviation deviation = problem.steering.deviation();
        if (deviation == null) {
            return solution;
        }
        int[][] chosen = solution.visitsByDriver.clone();
        for (int driver : solution.usedDrivers()) {
            int[] visits = chosen[driver];
            if (visits[0] == RouteCost.RELOAD) {
                continue;
            }
            int[] reversed = IntStream.range(0, visits.length)
                    .map(at -> visits[visits.length - 1 - at])
                    .toArray();
            Route present = solution.routes[driver];
            Route turned = problem.drive(driver, reversed);
            double gain = present.cost()
                    + deviation.priceOf(present, solution.stopsByDriver[driver])
                    - turned.cost()
                    - deviation.priceOf(turned, Problem.stopsAmong(reversed));
            chosen[driver] = turned.violations().isEmpty() && gain > RouteCost.TOLERANCE ? reversed : visits;
        }
        return new Solution(problem, chosen);
    }
}
