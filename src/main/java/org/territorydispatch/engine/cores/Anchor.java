package org.territorydispatch.engine.cores;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Driver;

/**
 * A core before it has its cells.
 *
 * @param bound whether the core must keep this driver
 * @param earlier the core that this one continues, in a redesign
 */
record Anchor(
        int seed, Driver driver, boolean bound, @Nullable Territory earlier) {
    static int[] seeds(List<Anchor> anchors) {
        return anchors.stream().mapToInt(Anchor::seed).toArray();
    }

    Anchor at(int otherSeed) {
        return new Anchor(otherSeed, driver, bound, earlier);
    }

    Anchor drivenBy(Driver other) {
        return new Anchor(seed, other, bound, earlier);
    }
}
