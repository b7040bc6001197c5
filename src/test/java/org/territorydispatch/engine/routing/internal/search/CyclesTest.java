package org.territorydispatch.engine.routing.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CyclesTest {
    @Test
    void onlyASmallDayWithALargeBudgetCoolsMoreThanOnce() {
        assertThat(Cycles.of(100, 1000).count()).isEqualTo(1);
        assertThat(Cycles.of(100, 2000).count()).isEqualTo(3);
        assertThat(Cycles.of(500, 2000).count()).isEqualTo(1);
        assertThat(Cycles.of(100, 1e9).count()).isEqualTo(12);
        assertThat(Cycles.of(1000, 1e9).count()).isEqualTo(1);
    }

    @Test
    void eachCycleRunsFromStartToEndAndTheLastOutlastsTheBudget() {
        var cycles = new Cycles(4);

        assertThat(cycles.numberAt(0.25)).isEqualTo(1);
        assertThat(cycles.shareOf(0, 0.25)).isEqualTo(1);
        assertThat(cycles.shareOf(1, 0.25)).isZero();
        assertThat(cycles.shareOf(1, 0.375)).isEqualTo(0.5);
        assertThat(cycles.numberAt(1.1)).isEqualTo(3);
    }
}
