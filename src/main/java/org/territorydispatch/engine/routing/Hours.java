package org.territorydispatch.engine.routing;

import java.util.Map;

/**
 * When stops are usually served. The search pays for each minute by which a stop's service starts before or after that
 * time. The price is no part of a plan's cost, and limits come first.
 *
 * @param usualMinute by stop id; a stop that is not listed is free
 * @param pricePerMinute for each stop, in minutes of a route
 */
public record Hours(Map<String, Double> usualMinute, double pricePerMinute) {
    public static final Hours NONE = new Hours(Map.of(), 0);

    public Hours {
        usualMinute = Map.copyOf(usualMinute);
    }
}
