package org.territorydispatch.engine.routing.internal.search;

import java.util.Arrays;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;
import org.territorydispatch.engine.support.Hungarian;
import org.territorydispatch.engine.travel.Travel;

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
        boolean checksAll = problem.mixedFleet && holders.length * problem.drivers() <= Tuning.MOST_EXACT_HAND_OVERS;
        double[][] cost = new double[holders.length][];
        boolean[][] exact = new boolean[holders.length][problem.drivers()];
        for (int row = 0; row < holders.length; row++) {
            int holder = holders[row];
            cost[row] = estimates(problem, solution, holder);
            exact[row][holder] = true;
            for (int driver = 0; checksAll && driver < problem.drivers(); driver++) {
                if (driver != holder && cost[row][driver] < FORBIDDEN) {
                    cost[row][driver] = valueOf(problem, driver, solution.visitsByDriver[holder]);
                    exact[row][driver] = true;
                }
            }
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
                int[] stops = solution.visitsByDriver[holders[row]];
                handedOver[driver] = stops;
                if (!exact[row][driver]) {
                    exact[row][driver] = true;
                    double value = valueOf(problem, driver, stops);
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

    private static double valueOf(Problem problem, int driver, int[] visits) {
        Route route = problem.drive(driver, visits);
        boolean mayBegin =
                visits[0] != RouteCost.RELOAD || route.driver().vehicle().mayReloadFirst();
        return mayBegin && route.violations().isEmpty()
                ? Math.min(FORBIDDEN, route.cost() + problem.price(driver, problem.groupsOn(visits)))
                : FORBIDDEN;
    }

    /** The route's value with each driver, supposing that its waiting, break and overtime stay as they are. */
    private static double[] estimates(Problem problem, Solution solution, int holder) {
        int[] visits = solution.visitsByDriver[holder];
        Route route = solution.routes[holder];
        double[] strangerMinutes = RouteCost.minutesByStop(problem.day, route.driver(), visits);
        double[] busy = new double[problem.drivers()];
        for (int at = 0; at < visits.length; at++) {
            if (visits[at] != RouteCost.RELOAD) {
                double[] level = problem.groupAt(visits[at]).level;
                for (int driver = 0; driver < busy.length; driver++) {
                    busy[driver] += level[driver] * strangerMinutes[at];
                }
            }
        }
        double[] ownCosts = new double[busy.length];
        if (problem.mixedFleet) {
            allowForVans(problem, route, solution.stopsByDriver[holder], busy, ownCosts);
        }
        int[] groups = problem.groupsOn(visits);
        double[] values = new double[busy.length];
        for (int index = 0; index < busy.length; index++) {
            Driver driver = problem.day.drivers().get(index);
            boolean mayFit = index == holder
                    || problem.loads.fits(index, route.load())
                            && route.reloads().size() < driver.vehicle().maxTrips()
                            && route.calls().size() <= driver.vehicle().maxStops()
                            && busy[index] <= driver.longestMinutes() + RouteCost.TOLERANCE;
            double value = route.cost()
                    + busy[index]
                    - busy[holder]
                    + ownCosts[index]
                    - ownCosts[holder]
                    + problem.price(index, groups);
            // Of equal drivers, the one who has the route keeps it.
            values[index] = mayFit && value < FORBIDDEN ? value - (index == holder ? 1e-4 : 0) : FORBIDDEN;
        }
        return values;
    }

    /** Corrects each driver's busy minutes for their own places and speed, and gives what their van costs. */
    private static void allowForVans(Problem problem, Route route, int[] stops, double[] busy, double[] ownCosts) {
        Day day = problem.day;
        double service = Arrays.stream(stops)
                .mapToDouble(stop -> problem.stop(stop).serviceMinutes())
                .sum();
        double heldMinutes = ends(day, route.driver(), stops, false);
        double innerKm = route.distanceKm() - ends(day, route.driver(), stops, true);
        for (int index = 0; index < busy.length; index++) {
            Driver driver = day.drivers().get(index);
            double atDoors = Math.min(busy[index], service * problem.groupAt(stops[0]).level[index]);
            double travel = busy[index] - atDoors + ends(day, driver, stops, false) - heldMinutes;
            busy[index] = travel / driver.vehicle().speedFactor()
                    + atDoors * driver.vehicle().serviceFactor();
            ownCosts[index] = day.costs().forDriver(driver).of(0, 0, innerKm + ends(day, driver, stops, true));
        }
    }

    /** The minutes or kilometres of the first and the last leg, if this driver served the stops. */
    private static double ends(Day day, Driver driver, int[] stops, boolean kilometres) {
        int first = day.placeOf(stops[0]);
        int last = day.placeOf(stops[stops.length - 1]);
        int end = day.endOf(driver) == Day.NOWHERE ? last : day.endOf(driver);
        Travel travel = day.travel();
        double length = kilometres
                ? travel.kilometres(day.startOf(driver), first) + travel.kilometres(last, end)
                : travel.minutes(day.startOf(driver), first) + travel.minutes(last, end);
        return Math.min(length, FORBIDDEN);
    }
}
