package org.territorydispatch.engine.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Ridge regression of values on the groups of some factors, by preconditioned conjugate gradients. Each fit starts
 * from the last one's effects, so a search among similar values takes few steps.
 */
final class Effects {
    private static final int MOST_STEPS = 500;
    /** On the squared gradient, as a share of one value's mean square. */
    private static final double TOLERANCE = 1e-4;

    private final int width;
    /** For each value in turn, the effects that it takes: one for each factor. */
    private final int[] slots;

    private final int[] rows;
    private final double[] shrinkage;
    private final double[] diagonal;
    private final double[] effects;

    /** @param rows the values to fit; the others are only predicted */
    Effects(List<Factor> factors, int[] rows) {
        this.rows = rows;
        width = factors.size();
        int values = factors.get(0).groupOf().length;
        slots = new int[values * width];
        shrinkage = new double[factors.stream().mapToInt(Factor::groups).sum()];
        int first = 0;
        for (int f = 0; f < width; f++) {
            Factor factor = factors.get(f);
            for (int i = 0; i < values; i++) {
                slots[i * width + f] = first + factor.groupOf()[i];
            }
            Arrays.fill(shrinkage, first, first + factor.groups(), factor.shrinkage());
            first += factor.groups();
        }
        diagonal = shrinkage.clone();
        for (int row : rows) {
            spread(row, 1, diagonal);
        }
        effects = new double[shrinkage.length];
    }

    /** Fits the effects, and answers the least sum of squared residuals and penalties. */
    double fit(double[] values) {
        double[] gradient = new double[effects.length];
        double loss = 0;
        for (int row : rows) {
            double residual = values[row] - sum(row, effects);
            spread(row, residual, gradient);
            loss += residual * residual;
        }
        for (int e = 0; e < effects.length; e++) {
            gradient[e] -= shrinkage[e] * effects[e];
            loss += shrinkage[e] * effects[e] * effects[e];
        }
        double[] direction = new double[effects.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double norm = 0;
            for (int e = 0; e < effects.length; e++) {
                norm += gradient[e] * gradient[e] / diagonal[e];
            }
            if (norm <= TOLERANCE * Math.max(loss / rows.length, 1e-9)) {
                break;
            }
            for (int e = 0; e < effects.length; e++) {
                direction[e] = gradient[e] / diagonal[e] + norm / previous * direction[e];
            }
            loss -= advance(direction, gradient, norm) * norm;
            previous = norm;
        }
        return Math.max(loss, 0);
    }

    /** Moves to the least loss along the direction, and answers how far that was. */
    private double advance(double[] direction, double[] gradient, double norm) {
        double[] image = new double[effects.length];
        for (int row : rows) {
            spread(row, sum(row, direction), image);
        }
        double curvature = 0;
        for (int e = 0; e < effects.length; e++) {
            image[e] += shrinkage[e] * direction[e];
            curvature += direction[e] * image[e];
        }
        double length = norm / curvature;
        for (int e = 0; e < effects.length; e++) {
            effects[e] += length * direction[e];
            gradient[e] -= length * image[e];
        }
        return length;
    }

    /** What the effects last fitted leave of every value, fitted or not. */
    double[] residuals(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> values[row] - sum(row, effects))
                .toArray();
    }

    /** The number of fitted values, less roughly how many the freely chosen effects use up. */
    double degreesOfFreedom() {
        long free = IntStream.range(0, effects.length)
                .filter(e -> shrinkage[e] < 1 && diagonal[e] >= 1)
                .count();
        return rows.length - free;
    }

    private double sum(int row, double[] vector) {
        double sum = 0;
        for (int slot = row * width; slot < (row + 1) * width; slot++) {
            sum += vector[slots[slot]];
        }
        return sum;
    }

    private void spread(int row, double amount, double[] vector) {
        for (int slot = row * width; slot < (row + 1) * width; slot++) {
            vector[slots[slot]] += amount;
        }
    }
}
