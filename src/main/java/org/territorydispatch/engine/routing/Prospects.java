package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.learning.LearningCurve;

/**
 * Who is likely to make a cell's next visit: those with a claim on it, those who know it now, and those with claims on
 * the cells around it, which say much where the cell's own visits are few.
 */
final class Prospects {
    private static final double BY_CLAIM = 0.3;
    private static final double BY_LEVEL = 0.3;
    private static final double BY_CELLS_AROUND = 0.4;
    private static final int CELLS_AROUND = 6;

    private final Day day;
    private final Habits habits;
    private final LearningCurve curve;
    private final int[][] neighbours;

    Prospects(Day day, Habits habits, LearningCurve curve, int[][] neighbours) {
        this.day = day;
        this.habits = habits;
        this.curve = curve;
        this.neighbours = neighbours;
    }

    /** By driver: about 1 for one who is sure to come, and far more in a hand-over. The stop is one of the cell's. */
    Map<String, Double> in(String cell, int stop) {
        Map<String, Double> prospects = new HashMap<>();
        habits.claimsOn(cell).byDriver().forEach((driver, claim) -> prospects.put(driver, BY_CLAIM * claim));
        day.levels()
                .knownIn(cell)
                .forEach((driver, level) -> prospects.merge(driver, BY_LEVEL * learned(level), Double::sum));
        List<String> around = Arrays.stream(neighbours[stop])
                .mapToObj(near -> day.stops().get(near).cell())
                .filter(other -> other != null && !other.equals(cell))
                .distinct()
                .limit(CELLS_AROUND)
                .toList();
        for (String other : around) {
            // A hand-over is meant for its own cell alone.
            habits.claimsOn(other)
                    .byDriver()
                    .forEach((driver, claim) -> prospects.merge(
                            driver, BY_CELLS_AROUND * Math.min(claim, Habits.FULL_CLAIM) / around.size(), Double::sum));
        }
        return prospects;
    }

    /** From 0 for a stranger to 1 at the curve's limit. */
    private double learned(double level) {
        return level > curve.limit() ? (1 - level) / (1 - curve.limit()) : 1;
    }
}
