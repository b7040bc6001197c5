package org.territorydispatch.engine.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HungarianTest {
    @Test
    void matchesTryingEveryAssignment() {
        for (long seed = 0; seed < 300; seed++) {
            var random = new SplittableRandom(seed);
            double[][] cost = new double[random.nextInt(6)][];
            int columns = cost.length + random.nextInt(3);
            Arrays.setAll(
                    cost, row -> random.ints(columns, -5, 9).asDoubleStream().toArray());
            int[] chosen = Hungarian.assign(cost);
            assertThat(chosen).doesNotHaveDuplicates();
            double total = IntStream.range(0, cost.length)
                    .mapToDouble(row -> cost[row][chosen[row]])
                    .sum();
            assertEquals(least(cost, 0, 0), total, 1e-9, "seed " + seed);
        }
    }

    private static double least(double[][] cost, int row, int taken) {
        return row == cost.length
                ? 0
                : IntStream.range(0, cost[row].length)
                        .filter(column -> (taken >> column & 1) == 0)
                        .mapToDouble(column -> cost[row][column] + least(cost, row + 1, taken | 1 << column))
                        .min()
                        .orElseThrow();
    }
}
