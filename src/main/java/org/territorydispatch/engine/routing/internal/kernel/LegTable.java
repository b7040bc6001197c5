package org.territorydispatch.engine.routing.internal.kernel;

import org.territorydispatch.engine.travel.Travel;

/**
 * Minutes or kilometres between the nodes of a {@link Subproblem}: from a table if the model is small, else straight from
 * the source. A leg that does not exist reads as a finite length that no shift can hold.
 */
public final class LegTable {
    /** The largest table: 18 MB. */
    public static final int MAX_TABLE_NODES = 1500;

    private static final double[] NO_TABLE = {};

    private final Travel travel;
    private final boolean kilometres;
    private final int[] place;
    private final double noLeg;
    private final int stride;
    private final double[] outward;
    /** The transpose, so that both legs of an insertion are read from the inserted stop's rows. */
    private final double[] inward;

    LegTable(Travel travel, boolean kilometres, int[] place, double noLeg, boolean tabulate) {
        this.travel = travel;
        this.kilometres = kilometres;
        this.place = place;
        this.noLeg = noLeg;
        stride = tabulate && place.length <= MAX_TABLE_NODES ? place.length : 0;
        outward = stride == 0 ? NO_TABLE : new double[stride * stride];
        inward = stride == 0 || travel.symmetric() ? outward : new double[stride * stride];
        for (int from = 0; from < stride; from++) {
            for (int to = inward == outward ? from : 0; to < stride; to++) {
                double length = fromSource(from, to);
                outward[from * stride + to] = length;
                inward[to * stride + from] = length;
            }
        }
    }

    public double out(int from, int to) {
        return stride > 0 ? outward[from * stride + to] : fromSource(from, to);
    }

    public double into(int to, int from) {
        return stride > 0 ? inward[to * stride + from] : fromSource(from, to);
    }

    /** The shorter of the two directions. */
    double shorter(int one, int other) {
        return travel.symmetric() ? out(one, other) : Math.min(out(one, other), into(one, other));
    }

    private double fromSource(int from, int to) {
        if (place[from] == place[to]) {
            return 0;
        }
        double length = kilometres ? travel.kilometres(place[from], place[to]) : travel.minutes(place[from], place[to]);
        return length < Double.POSITIVE_INFINITY ? length : noLeg;
    }
}
