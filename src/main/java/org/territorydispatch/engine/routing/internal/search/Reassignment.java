package org.territorydispatch.engine.routing.internal.search;

import java.util.Arrays;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;
import org.territorydispatch.engine.support.Hungarian;

/** Hands whole routes to the drivers who drive them at the least cost, each within their own limits. */
public final class Reassignment {
    private static final double FORBIDDEN = 1e10;

    private Reassignment() {}

    /** Never worse than the solution given, which it returns if no hand-over helps. */
    public static Solution of(Solution solution) {
        Problem problem = solution.problem;
        if (problem.driversAreAlike()) {
            return solution;
        }
        int[] holders = solution.usedDrivers();
        double[][] cost = new double[holders.length][];
        boolean[][] exact = new boolean[holders.length][problem.drivers()];
        for (int row = 0; row < holders.length; row++) {
            cost[row] = estimates(problem, solution, holders[row]);
            exact[row][holders[row]] = true;
        }
        // Estimates choose, the cost function checks what they chose, and a wrong guess is corrected for another round.
        for (int round = 0; round < Tuning.REASSIGNMENT_ROUNDS; round++) {
            int[] chosen = Hungarian.assign(cost);
            if (Arrays.equals(chosen, holders)) {
                break;
            }
            boolean confirmed = true;
            int[][] handedOver = new int[problem.drivers()][0];
            for (int row = 0; row < holders.length; row++) {
                int driver = chosen[row];
                int[] stops = solution.stopsByDriver[holders[row]];
                handedOver[driver] = stops;
                if (!exact[row][driver]) {
                    exact[row][driver] = true;
                    Route route = problem.drive(driver, stops);
                    double value = route.violations().isEmpty()
                            ? Math.min(FORBIDDEN, route.cost() + problem.price(driver, problem.groupsOn(stops)))
                            : FORBIDDEN;
                    confirmed &= value <= cost[row][driver] + RouteCost.TOLERANCE;
                    cost[row][driver] = value;
                }
            }
            if (confirmed || round == Tuning.REASSIGNMENT_ROUNDS - 1) {
                var changed = new Solution(problem, handedOver);
                return changed.isBetterThan(solution) ? changed : solution;
            }
        }
        return solution;
    }

    /** The route's value with each driver, supposing that its waiting, break and overtime stay as they are. */
    private static double[] estimates(Problem problem, Solution solution, int holder) {
        int[] stops = solution.stopsByDriver[holder];
        double[] strangerMinutes = RouteCost.minutesByStop(problem.day, solution.routes[holder].driver(), stops);
        double[] busy = new double[problem.drivers()];
        for (int at = 0; at < stops.length; at++) {
            double minutes = strangerMinutes[at];
            double[] level = problem.groupAt(stops[at]).level;
            for (int driver = 0; driver < busy.length; driver++) {
                busy[driver] += level[driver] * minutes;
            }
        }
        Route route = solution.routes[holder];
        int[] groups = problem.groupsOn(stops);
        double[] values = new double[busy.length];
        for (int index = 0; index < busy.length; index++) {
            Driver driver = problem.day.drivers().get(index);
            boolean mayFit = problem.loads.fits(index, route.load())
                    && busy[index] <= driver.longestMinutes() + RouteCost.TOLERANCE;
            double value = route.cost() + busy[index] - busy[holder] + problem.price(index, groups);
            // Of equal drivers, the one who has the route keeps it.
            values[index] = mayFit ? Math.min(FORBIDDEN, value - (index == holder ? 1e-4 : 0)) : FORBIDDEN;
        }
        return values;
    }
}
