package org.territorydispatch.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/**
 * Holds the search to the costs that it has reached. Seeds and iterations are fixed, so the costs are the same on any
 * machine. Lower a figure when the search improves.
 */
class SearchQualityTest {
    private static final int ITERATIONS = 40_000;
    private static final int SEEDS = 4;

    @ParameterizedTest
    @CsvSource({
        "FULL_VANS, 2078.8",
        "FAMILIAR_CELLS, 1299.0",
        "NARROW_WINDOWS, 1276.8",
        "BREAKS_AND_OVERTIME, 858.7",
        "ONE_WAY_STREETS, 1372.8",
        "LONG_ROUTES, 3137.7"
    })
    void theMeanCostIsWithinHalfAPercentOfWhatWasReached(KindOfDay kind, double reached) {
        Day day = kind.day();

        double mean = LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed ->
                        Planner.plan(day, kind.options(day, seed), Budget.ofIterations(ITERATIONS, 2), Progress.NONE))
                .mapToDouble(plan -> plan.unassigned().isEmpty() ? plan.cost() : Double.POSITIVE_INFINITY)
                .average()
                .orElseThrow();

        assertThat(mean).isLessThanOrEqualTo(1.005 * reached);
    }

    @Test
    void aSearchInSeveralCyclesIsTheSameOnAnyThreadsAndBeatsAShortOne() {
        Day day = KindOfDay.NARROW_WINDOWS.day();
        PlanOptions options = KindOfDay.NARROW_WINDOWS.options(day, 1);

        Plan inCycles = Planner.plan(day, options, Budget.ofIterations(300_000, 2), Progress.NONE);

        assertThat(inCycles.cost())
                .isEqualTo(Planner.plan(day, options, Budget.ofIterations(300_000, 1), Progress.NONE)
                        .cost())
                .isLessThan(Planner.plan(day, options, Budget.ofIterations(3000, 2), Progress.NONE)
                        .cost());
    }
}
