package org.territorydispatch.engine.routing.internal.consistency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Town;

class NextVisitLikelihoodTest {
    private static final Day DAY =
            Town.day(Town.all(Town.cell("A", 1, 10, 0), Town.cell("B", 1, 10, 1)), Town.drivers(3, 200));

    @Test
    void aDriverWhoHasLearnedHalfACellIsHalfAsLikelyAsOneWhoKnowsIt() {
        Day day = DAY.withLevels(PerformanceMatrix.of(List.of(new Level("A", "d1", 0.9), new Level("A", "d2", 0.95))));

        Map<String, Double> likelihoods = likelihoods(day, Territories.NONE).in("A", 0);

        assertThat(likelihoods).containsOnlyKeys("d1", "d2");
        assertThat(likelihoods.get("d2")).isPositive().isCloseTo(likelihoods.get("d1") / 2, within(1e-9));
    }

    @Test
    void aHandOverDoesNotSpreadToTheCellsAround() {
        var newOwner = new Territories(Map.of("A", "d1"), List.of(Set.of(new Visit("A", "d2"))), 0.5, 1);

        NextVisitLikelihood likelihoods = likelihoods(DAY, newOwner);

        assertThat(likelihoods.in("A", 0).get("d1")).isGreaterThan(10);
        assertThat(likelihoods.in("B", 1).get("d1")).isBetween(0.1, 1.0);
    }

    private static NextVisitLikelihood likelihoods(Day day, Territories territories) {
        var shares = new VisitShares(territories, Map.of(), Set.of("d1", "d2", "d3"));
        return new NextVisitLikelihood(day, shares, LearningCurve.DEFAULT, new int[][] {{1}, {0}});
    }
}
