package org.territorydispatch.engine.cores;

import java.util.Arrays;

/**
 * Something of which a core has only so much, such as minutes or room in the van. A core fits if its mean use plus
 * {@code tau} deviations is within its limit. The deviation is the larger of that of independent cells and that of
 * the core's daily totals.
 *
 * @param mean a cell's mean use, by cell and core
 * @param variance of a cell's use
 * @param swings by cell and day, the distance of its use from its mean, scaled so that the length of any sum of rows
 *     is the deviation of those cells' daily totals; rows are empty without a history
 * @param spread by core, a factor on its deviation
 * @param base what a core uses whatever its cells
 * @param limit by core
 * @param minutesPerUnit brings overloads of different resources to one scale
 */
record Resource(
        double[][] mean,
        double[] variance,
        double[][] swings,
        double[] spread,
        double[] base,
        double[] limit,
        double tau,
        double minutesPerUnit) {

    /** A resource whose use varies alike in every core. */
    Resource(
            double[][] mean,
            double[] variance,
            double[][] swings,
            double[] base,
            double[] limit,
            double tau,
            double minutesPerUnit) {
        this(mean, variance, swings, Arrays.stream(limit).map(any -> 1).toArray(), base, limit, tau, minutesPerUnit);
    }

    /** A resource whose use is the same every day. */
    static Resource certain(double[][] mean, double[] limit) {
        return new Resource(
                mean, new double[mean.length], new double[mean.length][0], new double[limit.length], limit, 0, 1);
    }

    int days() {
        return swings.length == 0 ? 0 : swings[0].length;
    }

    Resource withLimit(double[] other) {
        return new Resource(mean, variance, swings, spread, base, other, tau, minutesPerUnit);
    }
}
