package org.territorydispatch.demand;

import java.util.List;
import java.util.Set;
import org.territorydispatch.engine.routing.Stop;

/**
 * One day's stops, in the order they were sent.
 *
 * @param version changes only when a stop is added, dropped or altered; recording drivers, replacing cells and sending
 *     the same stops again leave it alone
 * @param sent false for a day that the depot knows nothing of, which has no stops
 * @param ownServiceMinutes the ids of the stops that gave their own service minutes
 */
public record DayStops(List<Stop> stops, long version, boolean recorded, boolean sent, Set<String> ownServiceMinutes) {
    /** Stops that all have the depot's service minutes. */
    public DayStops(List<Stop> stops, long version, boolean recorded, boolean sent) {
        this(stops, version, recorded, sent, Set.of());
    }
}
