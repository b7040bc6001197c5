package org.territorydispatch.engine.fitting;

import org.jspecify.annotations.Nullable;

/**
 * What the times of a record say about learning.
 *
 * @param estimates null unless learning was found, since without it the three figures mean nothing
 * @param evidence null if there were too few data to look
 */
public record CurveFit(
        Verdict verdict,
        Counts counts,
        @Nullable Estimates estimates,
        @Nullable Evidence evidence) {
    public enum Verdict {
        LEARNING_FOUND,
        NO_LEARNING_FOUND,
        TOO_LITTLE_DATA
    }

    /**
     * The gaps between a driver's consecutive stops, by what became of them.
     *
     * @param days the days with a gap that was used
     * @param breaks far longer than gaps like them
     * @param tooShort far shorter than gaps like them, as when parcels are scanned together
     * @param waits ending as a time window opened
     */
    public record Counts(int days, int used, int breaks, int tooShort, int waits) {}

    /** A best value with its 95% interval. */
    public record Estimate(double value, double low, double high) {}

    public record Estimates(Estimate limit, Estimate rate, Estimate forgettingRate) {}

    /**
     * The errors are mean absolute errors in minutes a gap, each on days that the fit behind it did not see.
     *
     * @param likelihoodRatio twice the log of how much likelier the times are under the best curve than with no learning
     * @param currentCurveFits whether the curve in use is among those that the times allow, at 95%
     * @param largestSaving the most, as a share of a stranger's time, that the times allow a curve of the default
     *     shape to save
     */
    public record Evidence(
            double errorFitted,
            double errorNoLearning,
            double errorCurrent,
            double likelihoodRatio,
            boolean currentCurveFits,
            double largestSaving) {}
}
