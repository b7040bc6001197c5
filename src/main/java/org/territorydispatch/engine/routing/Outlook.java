package org.territorydispatch.engine.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What the coming days are expected to bring. One day's plan cannot see that an area suits a driver on most other days.
 *
 * @param usualDrivers by cell, each driver's share of its visits when the design was simulated on its history, with
 *     nobody having a day off
 * @param usualStops by cell, its mean number of stops on a day when it has any
 * @param relief by regular driver, who takes their route on their days off. A regular driver owns a core area, or
 *     drives a route that only busy days need
 */
public record Outlook(
        Map<String, Map<String, Double>> usualDrivers,
        Map<String, Double> usualStops,
        Map<String, List<Relief>> relief) {
    public static final Outlook NONE = new Outlook(Map.of(), Map.of());

    public Outlook {
        usualDrivers = usualDrivers.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, cell -> Map.copyOf(cell.getValue())));
        usualStops = Map.copyOf(usualStops);
        relief = relief.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, regular -> List.copyOf(regular.getValue())));
    }

    /** An outlook without relief drivers. */
    public Outlook(Map<String, Map<String, Double>> usualDrivers, Map<String, Double> usualStops) {
        this(usualDrivers, usualStops, Map.of());
    }

    public Outlook withRelief(Map<String, List<Relief>> byRegularDriver) {
        return new Outlook(usualDrivers, usualStops, byRegularDriver);
    }

    /** The same outlook, with no driver expected in this cell. */
    public Outlook withoutDriverIn(String cell) {
        Map<String, Map<String, Double>> drivers = new HashMap<>(usualDrivers);
        drivers.remove(cell);
        return new Outlook(drivers, usualStops, relief);
    }

    /** Empty for a driver who has no relief. */
    public List<Relief> reliefOf(String regularDriver) {
        return relief.getOrDefault(regularDriver, List.of());
    }
}
