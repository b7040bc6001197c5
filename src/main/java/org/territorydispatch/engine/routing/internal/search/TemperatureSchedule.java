package org.territorydispatch.engine.routing.internal.search;

import java.util.Arrays;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;

/**
 * The search's temperature by the share of its budget spent, scaled to the day's own legs.
 *
 * @param mostHeat the share of these temperatures that even the largest budget gets
 * @param heat by stop, a factor on the temperature: legs are longer in the country, and so are the useful steps
 */
public record TemperatureSchedule(double first, double last, double mostHeat, double[] heat) {
    /** Starts at the scale of the legs between groups, which the early search moves, and ends far below any leg. */
    public static TemperatureSchedule of(Solution start) {
        Problem problem = start.problem;
        double perKm = problem.meanMinutesPerKm();
        double all = 0;
        double between = 0;
        int legs = 0;
        int legsBetween = 0;
        for (int[] stops : start.stopsByDriver) {
            for (int at = stops.length == 1 ? 0 : 1; at < stops.length; at++) {
                int from = at == 0 ? Day.DEPOT : problem.day.placeOf(stops[at - 1]);
                double cost = legCost(problem.day, perKm, from, problem.day.placeOf(stops[at]));
                if (!Double.isFinite(cost)) {
                    continue;
                }
                all += cost;
                legs++;
                if (at == 0 || problem.groupOf[stops[at - 1]] != problem.groupOf[stops[at]]) {
                    between += cost;
                    legsBetween++;
                }
            }
        }
        double[] spacing = new double[problem.neighbours.length];
        Arrays.setAll(spacing, stop -> spacing(problem, perKm, stop));
        double meanSpacing = Arrays.stream(spacing).average().orElse(0);
        double leg = Math.max(1e-3, all / Math.max(1, legs));
        // Windows make the legs of the first routes far longer than the steps that improve them.
        double scale = meanSpacing > 0 && problem.hasManyWindows() ? Math.min(1, meanSpacing / leg) : 1;
        return new TemperatureSchedule(
                scale * Tuning.FIRST_TEMPERATURE * Math.max(leg, between / Math.max(1, legsBetween)),
                scale * Tuning.LAST_TEMPERATURE * leg,
                mostHeat(problem),
                Arrays.stream(spacing)
                        .map(own -> meanSpacing > 0
                                ? StrictMath.pow(0.1 + 0.9 * own / meanSpacing, Tuning.HEAT_EXPONENT)
                                : 1)
                        .toArray());
    }

    /** A stretch of this schedule, by shares of it. */
    public TemperatureSchedule between(double from, double to) {
        return new TemperatureSchedule(at(from), at(to), mostHeat, heat);
    }

    /** @param iterationsPerStop in the whole search: a short one has no time to rebuild what heat takes apart */
    double at(double share, double iterationsPerStop) {
        double byBudget = Math.min(mostHeat, Math.sqrt(iterationsPerStop / Tuning.FULL_HEAT_ITERATIONS));
        double quenched = Math.max(0, 1 - (1 - Math.min(1, share)) / Tuning.QUENCH_SHARE);
        return byBudget * at(share) / StrictMath.pow(Tuning.QUENCH_FACTOR, quenched);
    }

    private double at(double share) {
        return first * StrictMath.pow(last / first, Math.min(1, share));
    }

    private static double mostHeat(Problem problem) {
        if (problem.hasTerritories) {
            return Tuning.MOST_HEAT_WITH_TERRITORIES;
        }
        return problem.hasManyWindows() ? 1 : Tuning.MOST_HEAT;
    }

    /** The mean leg to the nearest stops; 0 for a stop that no route can hold. */
    private static double spacing(Problem problem, double perKm, int stop) {
        Day day = problem.day;
        return problem.groupOf[stop] < 0
                ? 0
                : Arrays.stream(problem.neighbours[stop])
                        .limit(Tuning.HEAT_STOPS)
                        .mapToDouble(other -> legCost(day, perKm, day.placeOf(stop), day.placeOf(other)))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0);
    }

    private static double legCost(Day day, double perKm, int from, int to) {
        return day.travel().minutes(from, to) + perKm * day.travel().kilometres(from, to);
    }
}
