package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Renumbered;
import org.territorydispatch.engine.travel.Travel;

/**
 * The facts of one day: all that the cost function needs.
 *
 * @param stops with distinct ids
 * @param drivers those on duty, with distinct ids
 * @param travel place 0 is the depot, place {@code i + 1} is {@code stops.get(i)}, and the own places follow
 * @param levels as they stood before the day; {@link PerformanceMatrix#uniform} gives the all-familiar bound
 * @param ownPlaces the drivers' own starts and ends, each once
 */
public record Day(
        List<Stop> stops,
        List<Driver> drivers,
        Travel travel,
        Costs costs,
        PerformanceMatrix levels,
        List<Point> ownPlaces) {
    /** The depot's number in {@link #travel}. */
    public static final int DEPOT = 0;

    /** In place of a number: the end of a route that does not return. */
    public static final int NOWHERE = -1;

    public Day {
        stops = List.copyOf(stops);
        drivers = List.copyOf(drivers);
        ownPlaces = List.copyOf(ownPlaces);
    }

    /** @param travel numbered as {@link #placesOf} lists the places */
    public Day(List<Stop> stops, List<Driver> drivers, Travel travel, Costs costs, PerformanceMatrix levels) {
        this(stops, drivers, travel, costs, levels, ownPlacesOf(drivers));
    }

    /** All places of a day, in the order in which its travel must number them. */
    public static List<Point> placesOf(Point depot, List<Stop> stops, List<Driver> drivers) {
        return Stream.of(Stream.of(depot), stops.stream().map(Stop::place), ownPlacesOf(drivers).stream())
                .flatMap(places -> places)
                .toList();
    }

    /** The drivers' own starts and ends, each once. */
    public static List<Point> ownPlacesOf(List<Driver> drivers) {
        return drivers.stream()
                .map(Driver::vehicle)
                .flatMap(van -> Stream.concat(
                        Stream.ofNullable(van.start()), Stream.ofNullable(van.returns() ? van.end() : null)))
                .distinct()
                .toList();
    }

    public Day withLevels(PerformanceMatrix other) {
        return new Day(stops, drivers, travel, costs, other, ownPlaces);
    }

    /** @param otherTravel numbered for these stops and the same own places, as {@link #travelAmong} gives it */
    public Day withStops(List<Stop> others, Travel otherTravel) {
        return new Day(others, drivers, otherTravel, costs, levels, ownPlaces);
    }

    /** The travel of a day with only these stops, in this order. Settling a path makes its legs exact here too. */
    public Travel travelAmong(int[] someStops) {
        return Renumbered.among(travel, withOwnPlaces(someStops));
    }

    /** The same, without ever changing this day's travel. */
    public Travel readOnlyTravelAmong(int[] someStops) {
        return Renumbered.readOnly(travel, withOwnPlaces(someStops));
    }

    private int[] withOwnPlaces(int[] someStops) {
        return IntStream.concat(
                        Arrays.stream(someStops), IntStream.range(stops.size(), stops.size() + ownPlaces.size()))
                .toArray();
    }

    /** @param others drivers whose own places are among this day's */
    public Day withDrivers(List<Driver> others) {
        return new Day(stops, others, travel, costs, levels, ownPlaces);
    }

    public Day withCosts(Costs other) {
        return new Day(stops, drivers, travel, other, levels, ownPlaces);
    }

    /** The stop's number in {@link #travel}. */
    public int placeOf(int stop) {
        return stop + 1;
    }

    /** The place at which this driver's route begins. */
    public int startOf(Driver driver) {
        return placeOf(driver.vehicle().start());
    }

    /** The place at which this driver's route ends, or {@link #NOWHERE}. */
    public int endOf(Driver driver) {
        return driver.vehicle().returns() ? placeOf(driver.vehicle().end()) : NOWHERE;
    }

    private int placeOf(@Nullable Point own) {
        int index = own == null ? 0 : ownPlaces.indexOf(own);
        if (index < 0) {
            throw new IllegalArgumentException("%s is none of the day's own places, %s".formatted(own, ownPlaces));
        }
        return own == null ? DEPOT : placeOf(stops.size() + index);
    }

    /**
     * The places of a route: its start, its stops, and its end if it returns.
     *
     * @param route may hold {@link RouteCost#RELOAD}s, which stand for the depot
     */
    public int[] pathOf(Driver driver, int[] route) {
        int end = endOf(driver);
        int[] path = new int[route.length + (end == NOWHERE ? 1 : 2)];
        path[path.length - 1] = end;
        path[0] = startOf(driver);
        for (int at = 0; at < route.length; at++) {
            path[at + 1] = route[at] == RouteCost.RELOAD ? DEPOT : placeOf(route[at]);
        }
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
