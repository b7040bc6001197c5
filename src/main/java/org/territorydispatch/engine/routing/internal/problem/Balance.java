package org.territorydispatch.engine.routing.internal.problem;

import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * The price of uneven routes. Each route pays by the square of its distance from the mean duration, so the parts of a
 * day can be searched apart. On a very short route the price falls in a straight line, so that added work never gains.
 *
 * @param dial from 0 to 1
 */
public record Balance(double dial, double meanMinutes) {
    public static final Balance NONE = new Balance(0, 1);

    public Balance {
        meanMinutes = Math.max(1, meanMinutes);
    }

    public double price(double minutes) {
        double slope = slope(minutes);
        return dial == 0 ? 0 : slope * (minutes - meanMinutes - slope / (2 * curvature()));
    }

    /** What one more minute adds to the price. It is negative below the mean. */
    public double slope(double minutes) {
        return Math.max(-Tuning.MOST_BALANCE_RELIEF, curvature() * (minutes - meanMinutes));
    }

    private double curvature() {
        return Tuning.BALANCE_CURVATURE * dial * dial / meanMinutes;
    }
}
