package org.territorydispatch.engine.fitting;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.territorydispatch.engine.fitting.CurveFit.Estimate;
import org.territorydispatch.engine.learning.LearningCurve;

/**
 * Finds the curve with the least loss, and how far each of its figures can move before the loss passes a bound. A
 * point is {limit, rate, forgettingRate}. The loss has kinks where levels meet their bounds, so the search is by
 * pattern (Hooke and Jeeves) and uses no derivatives.
 */
final class CurveSearch {
    static final LearningCurve NO_LEARNING = new LearningCurve(1, 1, 1, false);
    static final int LIMIT = 0;
    static final int RATE = 1;
    static final int FORGETTING_RATE = 2;
    /** No figure is sought below this. */
    static final double FLOOR = 0.4;

    private static final int NONE = -1;
    private static final double FIRST_STEP = 0.016;
    private static final double PRECISION = 0.001;

    private final ToDoubleFunction<LearningCurve> loss;
    private final Map<LearningCurve, Double> known = new HashMap<>();

    CurveSearch(ToDoubleFunction<LearningCurve> loss) {
        this.loss = loss;
    }

    /** A rate under the limit acts as one at the limit does, so it is given as that. */
    static LearningCurve curve(double[] point) {
        double limit = point[LIMIT];
        return new LearningCurve(limit, Math.max(point[RATE], limit), Math.max(point[FORGETTING_RATE], limit), false);
    }

    double loss(LearningCurve curve) {
        return known.computeIfAbsent(curve, loss::applyAsDouble);
    }

    private double loss(double[] point) {
        return loss(curve(point));
    }

    /** The best point of a coarse grid, refined. */
    double[] best() {
        double[] best = {1, 1, 1};
        for (double limit : new double[] {0.97, 0.9, 0.8, 0.6}) {
            for (double learning : new double[] {0.15, 0.5, 0.9}) {
                for (double forgetting : new double[] {0.05, 0.4, 0.9}) {
                    double[] point = {limit, 1 - learning * (1 - limit), 1 - forgetting * (1 - limit)};
                    best = loss(point) < loss(best) ? point : best;
                }
            }
        }
        return refine(best);
    }

    double[] refine(double[] start) {
        return refine(start, NONE, Double.NEGATIVE_INFINITY);
    }

    /** Holds one figure fixed, and stops early once the loss is {@code enough}. */
    private double[] refine(double[] start, int fixed, double enough) {
        double[] base = start;
        for (double step = FIRST_STEP; step >= PRECISION && loss(base) > enough; step /= 2) {
            double[] next = explore(base, step, fixed);
            while (loss(next) < loss(base)) {
                double[] ahead = new double[base.length];
                for (int p = 0; p < ahead.length; p++) {
                    ahead[p] = p == fixed ? base[p] : snap(2 * next[p] - base[p]);
                }
                base = next;
                next = explore(ahead, step, fixed);
                next = loss(next) < loss(base) ? next : explore(base, step, fixed);
            }
        }
        return base;
    }

    private double[] explore(double[] from, double step, int fixed) {
        double[] best = from;
        for (int p = 0; p < from.length; p++) {
            for (int sign = 1; sign >= -1 && p != fixed; sign -= 2) {
                double[] tried = best.clone();
                // From the value that acts, so that a rate under the limit is not stranded there.
                tried[p] = snap(Math.max(best[p], best[LIMIT]) + sign * step);
                if (loss(tried) < loss(best)) {
                    best = tried;
                    break;
                }
            }
        }
        return best;
    }

    /** Points on a lattice meet again, so their loss is known, and the search ends. */
    private static double snap(double value) {
        return Math.round(Math.min(Math.max(value, FLOOR), 1) / PRECISION) * PRECISION;
    }

    /** The profile interval: the values of one figure at which the other two can keep the loss within the bound. */
    Estimate interval(double[] best, int figure, double bound) {
        double value = Math.max(best[figure], best[LIMIT]);
        return new Estimate(value, profileEnd(best, figure, bound, FLOOR), profileEnd(best, figure, bound, 1));
    }

    private double profileEnd(double[] best, int figure, double bound, double toward) {
        double[] lastAllowed = best.clone();
        return end(Math.max(best[figure], best[LIMIT]), toward, value -> {
            double[] start = lastAllowed.clone();
            start[figure] = value;
            double[] found = refine(start, figure, bound);
            boolean allowed = loss(found) <= bound;
            if (allowed) {
                System.arraycopy(found, 0, lastAllowed, 0, found.length);
            }
            return allowed;
        });
    }

    /** Going from an allowed value, the first that is not; or {@code toward}, if all are. */
    static double end(double from, double toward, DoublePredicate allowed) {
        double inside = from;
        double outside = Double.NaN;
        for (double step = 4 * PRECISION; Double.isNaN(outside); step *= 2) {
            if (inside == toward) {
                return toward;
            }
            double next = Math.abs(toward - inside) <= step ? toward : inside + Math.copySign(step, toward - inside);
            if (allowed.test(next)) {
                inside = next;
            } else {
                outside = next;
            }
        }
        while (Math.abs(outside - inside) > 2.5 * PRECISION) {
            double middle = (inside + outside) / 2;
            if (allowed.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }
}
