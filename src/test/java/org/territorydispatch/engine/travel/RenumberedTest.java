package org.territorydispatch.engine.travel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RenumberedTest {
    private static final int[] STOPS = {4, 1};
    private static final List<int[]> PATH = List.of(new int[] {0, 2, 1, 0});

    private final List<int[]> settled = new ArrayList<>();
    private final Travel source = new Travel() {
        @Override
        public double minutes(int from, int to) {
            return 10 * from + to;
        }

        @Override
        public double kilometres(int from, int to) {
            return 100 * from + to;
        }

        @Override
        public boolean settle(List<int[]> paths) {
            return settled.addAll(paths);
        }
    };

    @Test
    void legsAndSettledPathsReachTheSourceUnderItsOwnNumbers() {
        Travel travel = Renumbered.among(source, STOPS);

        assertThat(travel.minutes(1, 2)).isEqualTo(52);
        assertThat(travel.kilometres(2, 0)).isEqualTo(200);
        assertThat(travel.settle(PATH)).isTrue();
        assertThat(settled).containsExactly(new int[] {0, 2, 5, 0});
    }

    @Test
    void aReadOnlyViewSettlesNothing() {
        assertThat(Renumbered.readOnly(source, STOPS).settle(PATH)).isFalse();
        assertThat(settled).isEmpty();
    }
}
