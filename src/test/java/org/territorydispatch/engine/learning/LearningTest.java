package org.territorydispatch.engine.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LearningTest {
    private static final LearningCurve CURVE = LearningCurve.DEFAULT;

    @Test
    void visitsAndMissesGiveTheReferenceLevels() {
        double level = 1;
        for (double expected : new double[] {0.95, 0.921919, 0.9025, 0.9}) {
            level = CURVE.afterVisit(level);
            assertEquals(expected, level, 1e-6);
        }
        for (double expected : new double[] {0.947368, 0.976225, 0.997230, 1}) {
            level = CURVE.afterMiss(level);
            assertEquals(expected, level, 1e-6);
        }
    }

    @Test
    void longRunLevelsMatchTheReference() {
        double[] probability = {0.1, 0.2, 0.25, 0.5, 0.75, 0.8, 0.9, 1};
        double[] expected = {0.99475, 0.98890, 0.98572, 0.94994, 0.91373, 0.91063, 0.90500, 0.9};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], CURVE.longRunLevel(probability[i]), 1e-5);
        }
    }

    @Test
    void aVisitSavesTheGapToAMissOnEachLaterVisit() {
        assertEquals(0.947368 - 0.9, CURVE.savedByVisit(0.9, 0), 1e-6);
        assertEquals(1 - 0.9, CURVE.savedByVisit(1, 1), 1e-6);
        assertEquals(0, new LearningCurve(1, 1, 1, false).savedByVisit(1, 1));
    }

    @Test
    void aNearlyFlatCurveNeitherOverflowsNorJumps() {
        var flat = new LearningCurve(0.5, 0.99999, 0.99999, false);
        assertEquals(0.9, flat.afterVisit(0.9), 1e-6);
        assertEquals(0.9, flat.afterMiss(0.9), 1e-6);
    }

    @Test
    void aLimitOfOneSwitchesLearningOff() {
        var off = new LearningCurve(1, 0.95, 0.95, false);
        assertThat(PerformanceMatrix.STRANGERS
                        .after(List.of(new Visit("A", "d1")), off)
                        .levels())
                .isEmpty();
    }

    @Test
    void onlyADayThatOthersServedIsAMiss() {
        var known = PerformanceMatrix.of(List.of(new Level("A", "d1", 0.9), new Level("B", "d1", 0.9)));
        var next = known.after(List.of(new Visit("A", "d2")), CURVE);
        assertEquals(0.947368, next.level("A", "d1"), 1e-6);
        assertEquals(0.95, next.level("A", "d2"), 1e-6);
        assertEquals(0.9, next.level("B", "d1"));
    }

    @Test
    void idleCellsFadeWhenAskedButCellsWithDemandDoNot() {
        var known = PerformanceMatrix.of(List.of(new Level("A", "d1", 0.9), new Level("B", "d1", 0.9)));
        var next = known.after(List.of(), Set.of("B"), new LearningCurve(0.9, 0.95, 0.95, true));
        assertEquals(0.947368, next.level("A", "d1"), 1e-6);
        assertEquals(0.9, next.level("B", "d1"));
    }
}
