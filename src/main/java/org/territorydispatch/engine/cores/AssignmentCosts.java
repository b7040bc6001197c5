package org.territorydispatch.engine.cores;

import java.util.Arrays;
import org.territorydispatch.engine.learning.LearningCurve;

/** The paper's two costs: of a cell in a core, and of a cell that is given out day by day. */
final class AssignmentCosts {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    /** Stands in for a zero distance, by which the shares of visits would be divided. */
    private static final double NEAR = 1e-6;

    private static final int LEVEL_STEPS = 200;

    private final Region region;
    private final double limit;
    private final double lambda;
    /** The long-run level at evenly spaced shares of visits: each takes a root search, and seeds move often. */
    private final double[] longRunLevels = new double[LEVEL_STEPS + 1];

    AssignmentCosts(Region region, LearningCurve curve, double lambda) {
        this.region = region;
        this.limit = curve.limit();
        this.lambda = lambda;
        Arrays.setAll(longRunLevels, step -> curve.longRunLevel((double) step / LEVEL_STEPS));
    }

    /** Infinite where no road links the cell to the seed. */
    double inCore(int cell, double detour) {
        return detour == NEVER ? NEVER : limit * (region.work(cell) + lambda * detour);
    }

    /**
     * The cell goes to its nearest core's driver, to the second nearest's or to anyone, each the more often the nearer
     * the seed or the depot is. A seed that is missing, or has no road to the cell, gets no share.
     */
    double unassigned(int cell, int[] seeds) {
        int first = Region.UNKNOWN;
        int second = Region.UNKNOWN;
        double toFirst = NEVER;
        double toSecond = NEVER;
        for (int seed : seeds) {
            double minutes = Math.max(NEAR, region.between(cell, seed));
            if (minutes < toFirst) {
                second = first;
                toSecond = toFirst;
                first = seed;
                toFirst = minutes;
            } else if (minutes < toSecond) {
                second = seed;
                toSecond = minutes;
            }
        }
        double toDepot = Math.max(NEAR, region.roundTrip(cell) / 2);
        if (first == Region.UNKNOWN) {
            return region.work(cell) + lambda * toDepot;
        }
        double pull = 1 / toFirst + 1 / toSecond + 1 / toDepot;
        double shareFirst = 1 / toFirst / pull;
        double shareSecond = 1 / toSecond / pull;
        double shareOthers = 1 / toDepot / pull;
        double level = weighted(shareFirst) + weighted(shareSecond) + weighted(shareOthers);
        int other = second == Region.UNKNOWN ? first : second;
        double byNeighbours = shareFirst * region.detour(cell, first) + shareSecond * region.detour(cell, other);
        double seedsToDepot = (region.roundTrip(first) + region.roundTrip(other)) / 4;
        // Seeds at the depot itself would make this ratio boundless; no visit costs more than its own round trip.
        double byOthers = Math.min(toDepot / Math.max(NEAR, seedsToDepot) * shareOthers, 2) * toDepot;
        return level * (region.work(cell) + lambda * ((1 - toFirst / toSecond) * byNeighbours + byOthers));
    }

    /** A share of the visits times the level at which they are made. */
    private double weighted(double share) {
        double at = share * LEVEL_STEPS;
        int step = Math.min(LEVEL_STEPS - 1, (int) at);
        return share * (longRunLevels[step] + (at - step) * (longRunLevels[step + 1] - longRunLevels[step]));
    }
}
