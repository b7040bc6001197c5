package org.territorydispatch.engine.routing;

import java.util.HashMap;
import java.util.Map;

/**
 * What the coming days are expected to bring. One day's plan cannot see that an area suits a driver on most other days.
 *
 * @param usualDrivers by cell, who served it most often when the design was rehearsed on its history
 * @param usualStops by cell, its mean number of stops on a day when it has any
 */
public record Outlook(Map<String, String> usualDrivers, Map<String, Double> usualStops) {
    public static final Outlook NONE = new Outlook(Map.of(), Map.of());

    public Outlook {
        usualDrivers = Map.copyOf(usualDrivers);
        usualStops = Map.copyOf(usualStops);
    }

    /** The same outlook, with no driver expected in this cell. */
    public Outlook withoutDriverIn(String cell) {
        Map<String, String> drivers = new HashMap<>(usualDrivers);
        drivers.remove(cell);
        return new Outlook(drivers, usualStops);
    }
}
