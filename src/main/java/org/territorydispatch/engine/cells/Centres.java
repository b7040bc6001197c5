package org.territorydispatch.engine.cells;

import java.util.Collection;
import org.territorydispatch.engine.travel.Point;

/** The middle of a set of places, also across the date line. */
public final class Centres {
    /** Sums are kept in whole steps of about six millimetres, so the order of the places cannot matter. */
    private static final double STEPS = 1e9;

    private Centres() {}

    /** There must be at least one place. */
    public static Point of(Collection<Point> places) {
        long[] sum = new long[3];
        for (Point place : places) {
            double[] vector = place.unitVector();
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += Math.round(vector[axis] * STEPS);
            }
        }
        return Point.toward(sum[0], sum[1], sum[2]);
    }
}
