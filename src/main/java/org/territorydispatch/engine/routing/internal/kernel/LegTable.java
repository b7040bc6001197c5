package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.travel.Travel;

/**
 * Minutes or kilometres between the nodes of a {@link Subproblem}: from a table if it is small, else straight from the
 * source. A leg that does not exist reads as a finite length that no shift can hold.
 */
public final class LegTable {
    /** A larger table would take over 8 MB, and be no quicker to read than most sources. */
    public static final int MAX_TABLE_NODES = 1000;

    private final Travel travel;
    private final boolean kilometres;
    private final boolean symmetric;
    private final boolean tabulated;
    private final int[] fromPlace;
    private final int[] toPlace;
    private final double noLeg;
    private final double[][] outward;

    /** The transpose, so that both legs of an insertion are read from the inserted stop's rows. */
    private final double[][] inward;

    /**
     * @param fromPlace by node, where legs out of it start
     * @param toPlace by node, where legs into it end. The two differ for a route that does not end where it starts
     */
    LegTable(Travel travel, boolean kilometres, int[] fromPlace, int[] toPlace, double noLeg, boolean tabulate) {
        this.travel = travel;
        this.kilometres = kilometres;
        this.fromPlace = fromPlace;
        this.toPlace = toPlace;
        this.noLeg = noLeg;
        symmetric = travel.symmetric() && Arrays.equals(fromPlace, toPlace);
        tabulated = tabulate && fromPlace.length <= MAX_TABLE_NODES;
        int nodes = tabulated ? fromPlace.length : 0;
        outward = new double[nodes][nodes];
        inward = symmetric ? outward : new double[nodes][nodes];
        for (int from = 0; from < nodes; from++) {
            double[] row = outward[from];
            for (int to = symmetric ? from : 0; to < nodes; to++) {
                row[to] = fromSource(from, to);
                inward[to][from] = row[to];
            }
        }
    }

    public double out(int from, int to) {
        return tabulated ? outward[from][to] : fromSource(from, to);
    }

    public double into(int to, int from) {
        return tabulated ? inward[to][from] : fromSource(from, to);
    }

    /** The shorter of the two directions. */
    double shorter(int one, int other) {
        return symmetric ? out(one, other) : Math.min(out(one, other), into(one, other));
    }

    private double fromSource(int from, int to) {
        int start = fromPlace[from];
        int end = toPlace[to];
        if (start == end || from == to || end == Day.NOWHERE) {
            return 0;
        }
        double length = kilometres ? travel.kilometres(start, end) : travel.minutes(start, end);
        return length < Double.POSITIVE_INFINITY ? length : noLeg;
    }
}
