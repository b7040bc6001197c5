package org.territorydispatch.engine.routing;

import java.util.List;
import java.util.Set;

/**
 * A driver's stops by id, in the order driven.
 *
 * @param tripStarts the ids of the stops before which the van reloads. With none, it reloads where it must and may
 */
public record Itinerary(String driver, List<String> stops, Set<String> tripStarts) {
    public Itinerary(String driver, List<String> stops) {
        this(driver, stops, Set.of());
    }

    public Itinerary withStops(List<String> others) {
        return new Itinerary(driver, others, tripStarts);
    }
}
