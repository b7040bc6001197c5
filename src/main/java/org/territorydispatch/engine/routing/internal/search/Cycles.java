package org.territorydispatch.engine.routing.internal.search;

import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * Divides a very large budget into cycles, each of which heats the best routes so far and cools them again. Which
 * route goes where is settled early in a cooling and partly by chance, so several find more than one slow one.
 */
record Cycles(int count) {
    static final Cycles ONE = new Cycles(1);

    /** @param budgetPerStop the iterations for each stop that one chain is expected to make */
    static Cycles of(int stops, double budgetPerStop) {
        double length = Math.max(Tuning.SHORTEST_CYCLE, Tuning.CYCLE_ITERATIONS_PER_PAIR * stops);
        return stops > Tuning.MOST_STOPS_FOR_CYCLES
                ? ONE
                : new Cycles((int) Math.max(1, Math.min(Tuning.MOST_CYCLES, budgetPerStop / length)));
    }

    /** The cycle at this share of the whole budget, from 0. */
    int numberAt(double share) {
        return (int) Math.min(count - 1, share * count);
    }

    /** How far this cycle has got at this share of the whole budget; above 1 once it is over. */
    double shareOf(int number, double share) {
        return Math.max(0, share * count - number);
    }
}
