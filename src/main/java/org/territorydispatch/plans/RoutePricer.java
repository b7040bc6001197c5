package org.territorydispatch.plans;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;

/** The engine's cost function for routes given by ids, all of which the day must know. */
final class RoutePricer {
    private final Day day;
    private final Map<String, Integer> stopIndexes = new HashMap<>();
    private final Map<String, Driver> drivers = new HashMap<>();

    RoutePricer(Day day) {
        this.day = day;
        day.stops().forEach(stop -> stopIndexes.put(stop.id(), stopIndexes.size()));
        day.drivers().forEach(driver -> drivers.put(driver.id(), driver));
    }

    Route drive(Itinerary itinerary) {
        return RouteCost.drive(day, driver(itinerary.driver()), indexes(itinerary.stops()), itinerary.tripStarts());
    }

    /** The routes that hold a stop, with every leg exact. */
    List<Route> driveExactly(List<Itinerary> itineraries) {
        List<Itinerary> used = itineraries.stream()
                .filter(itinerary -> !itinerary.stops().isEmpty())
                .toList();
        day.travel().settle(used.stream().map(this::path).toList());
        List<Route> routes = used.stream().map(this::drive).toList();
        // The cost function may have added reloads, whose legs are new.
        List<int[]> reloading = routes.stream()
                .filter(route -> !route.reloads().isEmpty())
                .map(route -> path(route.itinerary()))
                .toList();
        return !reloading.isEmpty() && day.travel().settle(reloading)
                ? routes.stream().map(route -> drive(route.itinerary())).toList()
                : routes;
    }

    Driver driver(String id) {
        return Objects.requireNonNull(drivers.get(id), id);
    }

    /** The stop's index in the day; its place in the day's travel is one more. */
    int index(String stopId) {
        return Objects.requireNonNull(stopIndexes.get(stopId), stopId);
    }

    int[] indexes(List<String> stopIds) {
        return stopIds.stream().mapToInt(this::index).toArray();
    }

    /** The stops' indexes, with the reloads between them. */
    int[] visits(Itinerary itinerary) {
        return RouteCost.withReloads(
                day, driver(itinerary.driver()), indexes(itinerary.stops()), itinerary.tripStarts());
    }

    int[] path(Itinerary itinerary) {
        return day.pathOf(driver(itinerary.driver()), visits(itinerary));
    }
}
