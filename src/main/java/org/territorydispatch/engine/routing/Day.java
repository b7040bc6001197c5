package org.territorydispatch.engine.routing;

import java.util.List;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.travel.Travel;

/**
 * The facts of one day: all that the cost function needs.
 *
 * @param stops with distinct ids
 * @param drivers those on duty, with distinct ids
 * @param travel place 0 is the depot, and place {@code i + 1} is {@code stops.get(i)}
 * @param levels as they stood before the day; {@link PerformanceMatrix#uniform} gives the all-familiar bound
 */
public record Day(List<Stop> stops, List<Driver> drivers, Travel travel, Costs costs, PerformanceMatrix levels) {
    public Day {
        stops = List.copyOf(stops);
        drivers = List.copyOf(drivers);
    }

    public Day withLevels(PerformanceMatrix other) {
        return new Day(stops, drivers, travel, costs, other);
    }

    /** @param otherTravel numbered for these stops */
    public Day withStops(List<Stop> others, Travel otherTravel) {
        return new Day(others, drivers, otherTravel, costs, levels);
    }

    public Day withDrivers(List<Driver> others) {
        return new Day(stops, others, travel, costs, levels);
    }
}
