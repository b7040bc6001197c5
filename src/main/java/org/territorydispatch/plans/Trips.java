package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.plans.RouteView.RouteStop;

/** Edits itineraries without losing where the van reloads. */
final class Trips {
    private Trips() {}

    /** @param firstTrip the trip that the van is on before the first of these stops */
    static Itinerary itinerary(String driver, List<RouteStop> stops, int firstTrip) {
        Set<String> starts = new HashSet<>();
        int trip = firstTrip;
        for (RouteStop stop : stops) {
            if (stop.tripNumber() > trip) {
                starts.add(stop.id());
                trip = stop.tripNumber();
            }
        }
        return new Itinerary(driver, stops.stream().map(RouteStop::id).toList(), starts);
    }

    /** A trip that loses its first stop starts at its next. */
    static Itinerary without(Itinerary route, Set<String> leaving) {
        List<String> stops = new ArrayList<>();
        Set<String> starts = new HashSet<>();
        boolean reloads = false;
        for (String stop : route.stops()) {
            reloads |= route.tripStarts().contains(stop);
            if (!leaving.contains(stop)) {
                stops.add(stop);
                if (reloads) {
                    starts.add(stop);
                }
                reloads = false;
            }
        }
        return new Itinerary(route.driver(), stops, starts);
    }

    /** The ways to have a stop at this index: on the trip before it, on the one after it, or with the reloads found anew. */
    static List<Itinerary> insertions(Itinerary route, String stop, int index) {
        List<String> stops = new ArrayList<>(route.stops());
        stops.add(index, stop);
        List<Itinerary> ways = new ArrayList<>(List.of(route.withStops(stops)));
        if (index + 1 < stops.size() && route.tripStarts().contains(stops.get(index + 1))) {
            Set<String> starts = new HashSet<>(route.tripStarts());
            starts.remove(stops.get(index + 1));
            starts.add(stop);
            ways.add(new Itinerary(route.driver(), stops, starts));
        }
        if (!route.tripStarts().isEmpty()) {
            ways.add(new Itinerary(route.driver(), stops));
        }
        return ways;
    }
}
