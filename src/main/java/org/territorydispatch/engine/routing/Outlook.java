package org.territorydispatch.engine.routing;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What the coming days are expected to bring. One day's plan cannot see that an area suits a driver on most other days.
 *
 * @param usualDrivers by cell, each driver's share of its visits when the design was rehearsed on its history
 * @param usualStops by cell, its mean number of stops on a day when it has any
 */
public record Outlook(Map<String, Map<String, Double>> usualDrivers, Map<String, Double> usualStops) {
    public static final Outlook NONE = new Outlook(Map.of(), Map.of());

    public Outlook {
        usualDrivers = usualDrivers.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, cell -> Map.copyOf(cell.getValue())));
        usualStops = Map.copyOf(usualStops);
    }

    /** The same outlook, with no driver expected in this cell. */
    public Outlook withoutDriverIn(String cell) {
        Map<String, Map<String, Double>> drivers = new HashMap<>(usualDrivers);
        drivers.remove(cell);
        return new Outlook(drivers, usualStops);
    }
}
