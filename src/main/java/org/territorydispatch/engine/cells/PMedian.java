package org.territorydispatch.engine.cells;

import java.util.stream.IntStream;
import org.territorydispatch.engine.support.Progress;

/** The weighted p-median of a table of costs: the sites that serve all sites most cheaply. */
public final class PMedian {
    /** A site's list holds about this many medians, which leaves room for weights that differ a hundredfold. */
    private static final int MEDIANS_IN_REACH = 24;

    private static final long WORK_PER_SITE = 100_000;

    private PMedian() {}

    /**
     * The indexes of {@code count} distinct medians, sorted. The same input and seed give the same answer.
     *
     * @param cost {@code cost[site][median]} for each unit of weight; square, not negative, and possibly one-way or
     *     infinite
     */
    public static int[] of(double[][] cost, double[] weights, int count, long seed) {
        int sites = weights.length;
        if (count < 1 || count > sites || cost.length != sites) {
            throw new IllegalArgumentException("Cannot choose %d medians among %d weights and %d rows of costs"
                    .formatted(count, sites, cost.length));
        }
        int[] all = IntStream.range(0, sites).toArray();
        int kept = (int) Math.min(sites, (long) MEDIANS_IN_REACH * sites / count);
        var costs = new NearCosts(weights, site -> all, (site, median) -> cost[site][median], kept);
        return SwapSearch.solve(costs, count, seed, WORK_PER_SITE * sites, Progress.NONE);
    }
}
