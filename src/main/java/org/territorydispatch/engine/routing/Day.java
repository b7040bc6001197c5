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
    /** The depot's number in {@link #travel}. */
    public static final int DEPOT = 0;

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

    /** The stop's number in {@link #travel}. */
    public int placeOf(int stop) {
        return stop + 1;
    }

    /** The place at which this driver's route begins. */
    public int startOf(Driver driver) {
        return DEPOT;
    }

    /** The place at which this driver's route ends. */
    public int endOf(Driver driver) {
        return DEPOT;
    }

    /** The places of a route: its start, its stops, and its end. */
    public int[] pathOf(Driver driver, int[] route) {
        int[] path = new int[route.length + 2];
        path[0] = startOf(driver);
        for (int at = 0; at < route.length; at++) {
            path[at + 1] = placeOf(route[at]);
        }
        path[route.length + 1] = endOf(driver);
        return path;
    }

    /** A stranger's minutes from one stop to another. */
    public double minutesBetween(int from, int to) {
        return travel.minutes(placeOf(from), placeOf(to));
    }

    public double minutesFromDepot(int stop) {
        return travel.minutes(DEPOT, placeOf(stop));
    }

    public double minutesToDepot(int stop) {
        return travel.minutes(placeOf(stop), DEPOT);
    }
}
