package org.territorydispatch.engine.routing.internal.search;

import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;

/** The search's temperature by the share of its budget spent, scaled to the day's own legs. */
public record TemperatureSchedule(double first, double last) {
    /** Starts at the scale of the legs between groups, which the early search moves, and ends far below any leg. */
    public static TemperatureSchedule of(Problem problem, Solution start) {
        var travel = problem.day.travel();
        double all = 0;
        double between = 0;
        int legs = 0;
        int legsBetween = 0;
        for (int[] stops : start.stopsByDriver) {
            for (int at = stops.length == 1 ? 0 : 1; at < stops.length; at++) {
                int from = at == 0 ? Day.DEPOT : problem.day.placeOf(stops[at - 1]);
                int to = problem.day.placeOf(stops[at]);
                double cost =
                        travel.minutes(from, to) + problem.day.costs().minutesPerKm() * travel.kilometres(from, to);
                all += cost;
                legs++;
                if (at == 0 || problem.groupOf[stops[at - 1]] != problem.groupOf[stops[at]]) {
                    between += cost;
                    legsBetween++;
                }
            }
        }
        double leg = Math.max(1e-3, all / Math.max(1, legs));
        return new TemperatureSchedule(
                Tuning.FIRST_TEMPERATURE * Math.max(leg, between / Math.max(1, legsBetween)),
                Tuning.LAST_TEMPERATURE * leg);
    }

    double at(double share) {
        return first * StrictMath.pow(last / first, Math.min(1, share));
    }

    /** A stretch of this cooling, by shares of it. */
    public TemperatureSchedule between(double from, double to) {
        return new TemperatureSchedule(at(from), at(to));
    }
}
