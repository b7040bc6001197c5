package org.territorydispatch.engine.routing.internal.consistency;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Day;

/**
 * Who is likely to make a cell's next visit: those with a share of it, those who know it now, and those with shares of
 * the cells around it, which say much where the cell's own visits are few.
 */
final class NextVisitLikelihood {
    /** About the share of an expected owner who makes every visit. */
    private static final double FULL_SHARE = 1 + PriceTuning.OWNER_SHARE + PriceTuning.EXPECTED_SHARE;

    private final Day day;
    private final VisitShares shares;
    private final LearningCurve curve;
    private final int[][] neighbours;

    NextVisitLikelihood(Day day, VisitShares shares, LearningCurve curve, int[][] neighbours) {
        this.day = day;
        this.shares = shares;
        this.curve = curve;
        this.neighbours = neighbours;
    }

    /** By driver: about 1 for one who is sure to come, and far more in a hand-over. The stop is one of the cell's. */
    Map<String, Double> in(String cell, int stop) {
        Map<String, Double> likelihoods = new HashMap<>();
        shares.sharesOf(cell)
                .byDriver()
                .forEach((driver, share) -> likelihoods.put(driver, PriceTuning.NEXT_VISIT_BY_SHARE * share));
        day.levels()
                .knownIn(cell)
                .forEach((driver, level) ->
                        likelihoods.merge(driver, PriceTuning.NEXT_VISIT_BY_LEVEL * learned(level), Double::sum));
        List<String> around = Arrays.stream(neighbours[stop])
                .mapToObj(near -> day.stops().get(near).cell())
                .filter(other -> other != null && !other.equals(cell))
                .distinct()
                .limit(PriceTuning.CELLS_AROUND)
                .toList();
        for (String other : around) {
            // A hand-over is meant for its own cell alone.
            shares.sharesOf(other)
                    .byDriver()
                    .forEach((driver, share) -> likelihoods.merge(
                            driver,
                            PriceTuning.NEXT_VISIT_BY_CELLS_AROUND * Math.min(share, FULL_SHARE) / around.size(),
                            Double::sum));
        }
        return likelihoods;
    }

    /** From 0 for a stranger to 1 at the curve's limit. */
    private double learned(double level) {
        return level > curve.limit() ? (1 - level) / (1 - curve.limit()) : 1;
    }
}
