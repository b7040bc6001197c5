package org.territorydispatch.engine.cells;

import java.util.ArrayList;
import java.util.List;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelModel;

/**
 * Minutes for each straight kilometre of a short leg, measured on a sample. It is exact for straight-line travel, and
 * spares a road source a matrix for every cell of every day.
 */
final class Pace {
    private static final int SAMPLE = 48;

    private final List<Leg> legs = new ArrayList<>();

    private record Leg(Point from, Point to) {}

    /** Offers the leg from the first stop to its nearest neighbour at another place, if there is one. */
    void offerLegAmong(List<Stop> stops) {
        Point from = stops.get(0).place();
        Point nearest = null;
        double shortest = Double.POSITIVE_INFINITY;
        for (Stop stop : stops.subList(1, stops.size())) {
            double km = from.kilometresTo(stop.place());
            if (km > 0 && km < shortest) {
                shortest = km;
                nearest = stop.place();
            }
        }
        if (nearest != null) {
            legs.add(new Leg(from, nearest));
        }
    }

    /** Zero if no leg was offered, or none can be driven. */
    double minutesPerKm(Point depot, TravelModel model) {
        int sample = Math.min(SAMPLE, legs.size());
        if (sample == 0) {
            return 0;
        }
        List<Point> places = new ArrayList<>(List.of(depot));
        for (int drawn = 0; drawn < sample; drawn++) {
            Leg leg = legs.get((int) ((long) drawn * legs.size() / sample));
            places.add(leg.from());
            places.add(leg.to());
        }
        Travel travel = model.between(places);
        double minutes = 0;
        double km = 0;
        for (int from = 1; from < places.size(); from += 2) {
            // A driver takes the quicker way round between two neighbours.
            double leg = Math.min(travel.minutes(from, from + 1), travel.minutes(from + 1, from));
            if (Double.isFinite(leg)) {
                minutes += leg;
                km += places.get(from).kilometresTo(places.get(from + 1));
            }
        }
        return km > 0 ? minutes / km : 0;
    }
}
