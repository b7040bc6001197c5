package org.territorydispatch.engine.cores;

import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Vehicle;

/**
 * What the minutes inside a depot's cells consist of, by which a driver's own speed, service times and parking count.
 *
 * @param serviceShare the share of those minutes that is service; the rest is travel
 * @param placesPerStop under 1 where stops share a place, at which the van parks once
 * @param stopsPerMinute over all cells
 */
record WorkMix(double serviceShare, double placesPerStop, double stopsPerMinute) {

    static WorkMix of(DesignProblem problem) {
        double minutes =
                problem.cells().stream().mapToDouble(CellDemand::meanMinutes).sum();
        double stops =
                problem.cells().stream().mapToDouble(CellDemand::meanStops).sum();
        double stopsPerMinute = minutes > 0 ? stops / minutes : 0;
        boolean parks =
                problem.drivers().stream().anyMatch(driver -> driver.vehicle().parkingMinutes() > 0);
        double pastStops = 0;
        double pastPlaces = 0;
        double pastService = 0;
        for (DesignProblem.PastDay day : problem.history()) {
            pastStops += day.stops().size();
            pastPlaces += parks
                    ? day.stops().stream().map(Stop::place).distinct().count()
                    : day.stops().size();
            pastService += day.stops().stream()
                    .mapToDouble(Stop::serviceMinutes)
                    .sorted()
                    .sum();
        }
        return pastStops == 0
                ? new WorkMix(1, 1, stopsPerMinute)
                : new WorkMix(
                        Math.min(1, stopsPerMinute * pastService / pastStops), pastPlaces / pastStops, stopsPerMinute);
    }

    /** The driver's minutes for each minute that a plain van spends inside cells. */
    double factor(Driver driver) {
        Vehicle van = driver.vehicle();
        return 1
                + serviceShare * (van.serviceFactor() - 1)
                + (1 - serviceShare) * (1 / van.speedFactor() - 1)
                + van.parkingMinutes() * placesPerStop * stopsPerMinute;
    }
}
