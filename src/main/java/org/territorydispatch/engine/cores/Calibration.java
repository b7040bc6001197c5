package org.territorydispatch.engine.cores;

/**
 * What routing a depot's sample days showed.
 *
 * @param lambda all travel between cells, over the sum of the cells' detours from their seeds
 * @param localLambda the same without each tour's way out and home, which a core's workload counts by itself
 * @param waitingPerWindow the minutes of waiting for each stop that has a window
 */
public record Calibration(double lambda, double localLambda, double waitingPerWindow) {}
