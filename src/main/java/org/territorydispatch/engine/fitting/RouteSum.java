package org.territorydispatch.engine.fitting;

/**
 * A route's real gaps beside their predictions, summed.
 *
 * @param deviance the Poisson deviance of the gaps: a loss that is least for the mean, and lets long gaps vary more
 */
record RouteSum(int gaps, double minutes, double predicted, double squaredErrors, double deviance) {
    static final RouteSum EMPTY = new RouteSum(0, 0, 0, 0, 0);

    private static final double LEAST_PREDICTED_MINUTES = 0.1;

    RouteSum plus(double real, double expected) {
        double mean = Math.max(expected, LEAST_PREDICTED_MINUTES);
        double loss = 2 * ((real > 0 ? real * StrictMath.log(real / mean) : 0) - (real - mean));
        return new RouteSum(
                gaps + 1,
                minutes + real,
                predicted + expected,
                squaredErrors + (real - expected) * (real - expected),
                deviance + loss);
    }
}
