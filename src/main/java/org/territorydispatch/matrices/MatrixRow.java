package org.territorydispatch.matrices;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * The legs from one place of a stored matrix to all of them.
 *
 * @param stopId null for the depot, and for a driver's own place
 * @param startOf the driver whose start this is
 * @param endOf the driver whose end this is
 * @param place where it was when the matrix came
 */
record MatrixRow(
        @Nullable String stopId,
        @Nullable String startOf,
        @Nullable String endOf,
        Point place,
        double[] minutes,
        double @Nullable [] kilometres) {}
