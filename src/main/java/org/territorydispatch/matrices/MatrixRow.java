package org.territorydispatch.matrices;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * The legs from one place of a stored matrix to all of them.
 *
 * @param stopId null for the depot
 * @param place where it was when the matrix came
 */
record MatrixRow(@Nullable String stopId, Point place, double[] minutes, double @Nullable [] kilometres) {}
