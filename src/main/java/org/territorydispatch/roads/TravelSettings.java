package org.territorydispatch.roads;

import org.territorydispatch.engine.travel.StraightLine;

/** A depot's choice of travel model. The speed and the detour factor apply to straight lines only. */
public record TravelSettings(TravelSource model, double speedKmh, double detourFactor) {
    public static final TravelSettings DEFAULT = new TravelSettings(TravelSource.STRAIGHT_LINE, 30, 1.3);

    /** Straight lines at these settings, whatever the model: for estimates that must not wait for a road source. */
    public StraightLine straightLine() {
        return new StraightLine(speedKmh, detourFactor);
    }
}
