package org.territorydispatch.roads;

import org.territorydispatch.engine.travel.StraightLine;

/**
 * A depot's choice of travel model. The speed and the detour factor apply to straight lines only.
 *
 * @param timeFactor multiplies every leg's minutes, on any model and on a day's own matrix
 */
public record TravelSettings(TravelSource model, double speedKmh, double detourFactor, double timeFactor) {
    public static final TravelSettings DEFAULT = new TravelSettings(TravelSource.STRAIGHT_LINE, 30, 1.3);

    /** With the model's own times. */
    public TravelSettings(TravelSource model, double speedKmh, double detourFactor) {
        this(model, speedKmh, detourFactor, 1);
    }

    /** Straight lines at these settings, whatever the model: for estimates that must not wait for a road source. */
    public StraightLine straightLine() {
        return new StraightLine(speedKmh / timeFactor, detourFactor);
    }
}
