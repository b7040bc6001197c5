package org.territorydispatch.demand;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * What a plan shows of a stop beside the engine's own input. Only a change to its needs makes the plan stale.
 *
 * @param place null while its address has no place
 * @param coarseMatch {@code street} or {@code area}, if the geocoder found no more than that
 * @param doneBy the driver who served it, by actuals; neither a committed plan nor history makes a stop done
 * @param status null unless actuals gave one, or gave a time, which means delivered
 * @param servedAt by actuals
 */
public record StopFacts(
        @Nullable Point place,
        StopDetails details,
        @Nullable String coarseMatch,
        @Nullable String doneBy,
        StopNeeds needs,
        @Nullable DeliveryStatus status,
        @Nullable String reason,
        @Nullable Instant servedAt) {}
