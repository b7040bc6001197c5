package org.territorydispatch.engine.routing.internal.consistency;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;

/** What a driver's visit to a cell is worth beyond today's minutes: a known face, and the time that it saves later. */
final class VisitValues {
    private final Day day;
    private final VisitShares shares;
    private final NextVisitLikelihood nextVisit;
    private final DayScale scale;
    private final LearningCurve curve;
    private final double dialFactor;
    private final double savedByStranger;
    /** By cell: its usual stops over today's. A cell that is unusually busy is the cheapest to give away. */
    private final Map<String, Double> usualOverToday = new HashMap<>();
    /** By level. A day has few different levels, and each weight takes many powers. */
    private final Map<Double, Double> learningWeights = new HashMap<>();

    VisitValues(Day day, Territories territories, VisitShares shares, DayScale scale, int[][] neighbours) {
        this.day = day;
        this.shares = shares;
        this.scale = scale;
        curve = territories.curve();
        nextVisit = new NextVisitLikelihood(day, shares, curve, neighbours);
        // It is 1 at 0.5 and 4 at 0.8, and at 1 enough to outweigh nearly any saving.
        dialFactor = 1.002 * territories.consistency() / (1.001 - territories.consistency());
        savedByStranger = curve.savedByVisit(1, PriceTuning.RETURN_CHANCE);
        Map<String, Double> usualStops = territories.outlook().usualStops();
        day.stops().stream()
                .map(Stop::cell)
                .filter(cell -> cell != null && usualStops.containsKey(cell))
                .forEach(cell -> usualOverToday.merge(cell, 1.0, Double::sum));
        usualOverToday.replaceAll((cell, today) -> usualStops.getOrDefault(cell, today) / today);
    }

    /** In minutes, by driver, for these stops of the cell. The visit of a driver who is not listed is worth nothing. */
    Map<String, Double> of(String cell, int[] stops) {
        VisitShares.Shares known = shares.sharesOf(cell);
        double largest = known.byDriver().values().stream().max(Double::compare).orElse(1.0);
        // Where a driver calls seldom, each call counts for more in who the cell's usual driver is.
        double face = PriceTuning.KNOWN_FACE_SHARE * scale.cellMinutes() / known.frequency();
        double usualMinutes = usualOverToday.getOrDefault(cell, 1.0)
                * Arrays.stream(stops)
                        .mapToDouble(stop -> day.stops().get(stop).serviceMinutes() + scale.legMinutes())
                        .sum();
        Map<String, Double> values = new HashMap<>();
        // The square favours the most frequent driver, so that a contested cell settles with one.
        known.byDriver()
                .forEach((driver, share) ->
                        values.put(driver, dialFactor * face * (share / largest) * (share / largest)));
        nextVisit.in(cell, stops[0]).forEach((driver, likelihood) -> {
            double weight = learningWeights.computeIfAbsent(day.levels().level(cell, driver), this::learningWeight);
            double laterSaving = PriceTuning.LATER_SAVING_SHARE * usualMinutes * likelihood * weight;
            values.merge(driver, dialFactor * laterSaving, Double::sum);
        });
        return values;
    }

    /** A driver who knows the cell fully makes up for a miss sooner than one who is still learning it. */
    private double learningWeight(double level) {
        double againstStranger = savedByStranger > 0
                ? Math.max(0, curve.savedByVisit(level, PriceTuning.RETURN_CHANCE) / savedByStranger)
                : 1;
        return Math.min(PriceTuning.MOST_LEARNING_WEIGHT, againstStranger * againstStranger);
    }
}
