package org.territorydispatch.demand;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * What is known of a stop that can change without making a plan stale.
 *
 * @param place null while its address has no place
 * @param coarseMatch {@code street} or {@code area}, if the geocoder found no more than that
 * @param doneBy the driver who served it, by actuals; neither a committed plan nor history makes a stop done
 */
public record StopFacts(
        @Nullable Point place,
        StopDetails details,
        @Nullable String coarseMatch,
        @Nullable String doneBy) {}
