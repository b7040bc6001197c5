package org.territorydispatch.depots;

import java.time.LocalDate;
import java.time.ZoneId;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.roads.TravelSettings;
import org.territorydispatch.roads.TravelSource;

/**
 * A depot as it stood when it was read.
 *
 * @param serviceMinutes for stops that give none
 * @param hours when the depot's shift, or that of anyone on its roster, runs
 * @param settings the same as the API shows them, with every default filled in
 */
public record Depot(
        String id,
        Point location,
        ZoneId zone,
        double serviceMinutes,
        TravelSettings travel,
        LearningCurve curve,
        Costs costs,
        double consistency,
        WorkingHours hours,
        DepotSettings settings) {

    /** No van averages more than this as the crow flies, so a road model's reach is never underestimated. */
    private static final double FASTEST_ROAD_KMH = 130;

    public DayClock clock(LocalDate date) {
        return new DayClock(date, zone, hours);
    }

    /** How far away, as the crow flies, a stranger can get and still be back within the longest shift. */
    public double reachKm() {
        double kmh = travel.model() == TravelSource.STRAIGHT_LINE
                ? travel.speedKmh() / travel.detourFactor()
                : FASTEST_ROAD_KMH;
        return kmh / travel.timeFactor() * hours.longestMinutes() / 60 / 2;
    }

    /** Whether a full postcode, given as a stop's cell, means its district. */
    public boolean cutsPostcodes() {
        return Boolean.TRUE.equals(settings.cutPostcodes());
    }

    public boolean reaches(Point place) {
        return location.kilometresTo(place) <= reachKm();
    }
}
