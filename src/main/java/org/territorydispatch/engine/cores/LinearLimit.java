package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One core's limit on one resource, relaxed to a linear one with a price. Every set of cells that fits the true limit
 * fits this one, because the deviation is replaced by a blend of linear functions that never exceed it:
 *
 * <ul>
 *   <li>the paper's, each cell's deviation over the root of the number of cells;
 *   <li>for any order of the cells, what each adds to the root of the summed variances of those before it;
 *   <li>the length of the summed daily swings along any one direction.
 * </ul>
 */
final class LinearLimit {
    private static final double NEGLIGIBLE_SHARE = 1e-4;

    private final Resource resource;
    private final int core;
    /** The cells that the core could want; the arrays below follow this order. */
    private final int[] cells;

    private final double[] rootPart;
    private final double[] direction;
    private final double[] weights;
    private double price;

    LinearLimit(Resource resource, int core, int[] cells) {
        this.resource = resource;
        this.core = core;
        this.cells = cells;
        rootPart = Arrays.stream(cells)
                .mapToDouble(cell -> Math.sqrt(resource.variance()[cell] / cells.length))
                .toArray();
        direction = new double[resource.days()];
        weights = new double[cells.length];
        weigh();
    }

    /** The price of the whole limit. */
    double credit() {
        return price * (resource.limit()[core] - resource.base()[core]);
    }

    /** What the core's own cell at this place pays for its use. */
    double charge(int at) {
        return price * weights[at];
    }

    /** What a cell that is not among the core's own would pay. */
    double chargeOutsider(int cell) {
        return price == 0 ? 0 : price * weight(cell, 0);
    }

    /** A damped Newton step on the price, given each cell's share in the core at this temperature. */
    void reprice(double[] shares, double temperature) {
        double excess = resource.base()[core] - resource.limit()[core];
        double slope = 0;
        double heaviest = 1e-9;
        for (int at = 0; at < cells.length; at++) {
            excess += shares[at] * weights[at];
            slope += shares[at] * (1 - shares[at]) * weights[at] * weights[at] / temperature;
            heaviest = Math.max(heaviest, shares[at] * weights[at]);
        }
        double furthest = 2 * temperature / heaviest;
        double step = 0.5 * excess / Math.max(slope, 1e-12);
        price = Math.max(0, price + Math.max(-furthest, Math.min(furthest, step)));
    }

    /** Blends in, with this weight, the linear function that is largest at these shares. */
    void tighten(double[] shares, double blend) {
        double[] added = new double[cells.length];
        double[] swing = new double[direction.length];
        double variance = 0;
        double root = 0;
        for (int at : largestFirst(shares)) {
            double before = Math.sqrt(variance);
            variance += resource.variance()[cells[at]];
            added[at] = Math.sqrt(variance) - before;
            root += shares[at] * added[at];
            for (int day = 0; day < swing.length && shares[at] > NEGLIGIBLE_SHARE; day++) {
                swing[day] += shares[at] * resource.swings()[cells[at]][day];
            }
        }
        double length = Math.sqrt(dot(swing, swing));
        boolean observed = length > root;
        Arrays.setAll(rootPart, at -> (1 - blend) * rootPart[at] + (observed ? 0 : blend * added[at]));
        Arrays.setAll(direction, day -> (1 - blend) * direction[day] + (observed ? blend * swing[day] / length : 0));
        weigh();
    }

    private void weigh() {
        Arrays.setAll(weights, at -> weight(cells[at], rootPart[at]));
    }

    private double weight(int cell, double ofRoot) {
        return resource.mean()[cell][core]
                + resource.tau() * resource.spread()[core] * (ofRoot + dot(direction, resource.swings()[cell]));
    }

    private static int[] largestFirst(double[] shares) {
        return IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -shares[at]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += one[at] * other[at];
        }
        return sum;
    }
}
