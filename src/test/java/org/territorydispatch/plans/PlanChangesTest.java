package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.plans.Town.at;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanChangesTest {
    @Test
    void theStopsThatKeepTheirOrderAreAsManyAsAnySubsetAllows() {
        for (int seed = 0; seed < 200; seed++) {
            int[] values = new SplittableRandom(seed)
                    .ints(0, 100)
                    .distinct()
                    .limit(seed % 9)
                    .toArray();
            int most = IntStream.range(0, 1 << values.length)
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                    .filter(subset -> rises(values, subset))
                    .mapToInt(BitSet::cardinality)
                    .max()
                    .orElseThrow();
            BitSet found = PlanChanges.longestRisingSubsequence(values);

            assertThat(rises(values, found)).as("seed %d", seed).isTrue();
            assertThat(found.cardinality()).as("seed %d", seed).isEqualTo(most);
        }
    }

    private static boolean rises(int[] values, BitSet positions) {
        int[] chosen = positions.stream().map(at -> values[at]).toArray();
        return IntStream.range(1, chosen.length).allMatch(at -> chosen[at - 1] < chosen[at]);
    }
}
