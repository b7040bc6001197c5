package org.territorydispatch.times;

import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.fitting.Spread;
import org.territorydispatch.engine.fitting.TimeFit;
import org.territorydispatch.engine.fitting.TimeModel;
import org.territorydispatch.roads.TravelSettings;
import org.territorydispatch.roads.TravelSource;

/**
 * What is kept of a fit in order to plan with it, and the settings under which it was made.
 *
 * @param travelModel the id of the travel model whose legs it corrects
 * @param legScale see {@link #legScale(TravelSettings)}
 * @param learningLimit of the curve that turned the scans into a stranger's times
 */
record StoredModel(
        TimeModel model,
        Spread spread,
        Spread newcomerSpread,
        String travelModel,
        double legScale,
        double learningLimit) {

    static StoredModel of(TimeFit.Found found, Depot depot) {
        return new StoredModel(
                found.model(),
                found.spread(),
                found.newcomerSpread(),
                depot.travel().model().id(),
                legScale(depot.travel()),
                depot.curve().limit());
    }

    /** A number to which all legs of one travel model are proportional, whatever its other settings. */
    static double legScale(TravelSettings travel) {
        return travel.timeFactor()
                * (travel.model() == TravelSource.STRAIGHT_LINE ? travel.detourFactor() / travel.speedKmh() : 1);
    }
}
