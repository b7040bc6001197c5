package org.territorydispatch.engine.routing;

import java.util.Map;

/**
 * The state of a van that has left. It is at its {@link Vehicle#start} when its driver's shift starts, and may go to
 * reload before its first stop.
 *
 * @param collectedSize what it has picked up since it was last at the depot
 * @param collectedLoads the same, by name
 * @param sealed if true, its first trip serves the stops that are {@link Needs#aboard} and pure pickups, and later trips
 *     serve no stop that is aboard. If false, any stop may be on any trip
 */
public record UnderWay(double collectedSize, Map<String, Double> collectedLoads, boolean sealed) {
    public UnderWay {
        collectedLoads = Map.copyOf(collectedLoads);
    }

    /** A sealed van. */
    public UnderWay(double collectedSize, Map<String, Double> collectedLoads) {
        this(collectedSize, collectedLoads, true);
    }
}
