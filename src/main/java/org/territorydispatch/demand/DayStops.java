package org.territorydispatch.demand;

import java.util.List;
import org.territorydispatch.engine.routing.Stop;

/**
 * One day's stops, in the order they were sent.
 *
 * @param version changes only when a stop is added, dropped or altered; recording drivers, replacing cells and sending
 *     the same stops again leave it alone
 * @param sent false for a day that the depot knows nothing of, which has no stops
 */
public record DayStops(List<Stop> stops, long version, boolean recorded, boolean sent) {}
