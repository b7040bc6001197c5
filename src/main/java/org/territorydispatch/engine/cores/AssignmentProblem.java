package org.territorydispatch.engine.cores;

import java.util.List;

/**
 * Give each cell to one core, or leave it out, at the least cost, so that every core fits its resources.
 *
 * @param cost by cell and core, with a last column for leaving the cell out; infinite where that is forbidden. Every
 *     row has a finite entry
 * @param floor by core, the mean use of the first resource under which it counts as nearly empty
 */
record AssignmentProblem(double[][] cost, List<Resource> resources, double[] floor) {
    /** The price of each unit by which a core falls short of its floor: well above what a cell gains from a core. */
    static final double SHORTFALL_PRICE = 0.3;

    int cells() {
        return cost.length;
    }

    int cores() {
        return floor.length;
    }

    /** The owner of a cell that is in no core. */
    int out() {
        return cores();
    }

    /** The owner that costs least, limits aside; a core rather than none. */
    int cheapest(int cell) {
        int best = 0;
        for (int owner = 1; owner <= out(); owner++) {
            best = cost[cell][owner] < cost[cell][best] ? owner : best;
        }
        return best;
    }

    boolean mustBeInCore(int cell) {
        return cost[cell][out()] == Double.POSITIVE_INFINITY;
    }
}
