package org.territorydispatch.plans;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;

/** The stops that actuals report as served. In a plan that builds on another, they lead the route of who served them. */
final class DoneStops {
    private final DayFacts facts;
    private final Map<String, List<String>> byDriver = new LinkedHashMap<>();

    /** @param earlier the routes whose order holds for stops that were reported without a time */
    DoneStops(DayFacts facts, List<Itinerary> earlier) {
        this.facts = facts;
        Set<String> asPlanned = new LinkedHashSet<>();
        earlier.forEach(route -> route.stops().stream().filter(this::contains).forEach(asPlanned::add));
        asPlanned.addAll(facts.done().keySet());
        asPlanned.stream()
                .map(id -> Objects.requireNonNull(facts.done().get(id)))
                .sorted(Comparator.comparing(stop -> Objects.requireNonNullElse(stop.servedAt(), Instant.MAX)))
                .forEach(stop -> byDriver.computeIfAbsent(stop.driver(), added -> new ArrayList<>())
                        .add(stop.id()));
    }

    boolean contains(String stop) {
        return facts.done().containsKey(stop);
    }

    /** What this driver has done, in order. */
    Itinerary of(String driver) {
        return new Itinerary(driver, byDriver.getOrDefault(driver, List.of()));
    }

    /** These routes, with every done stop moved to the front of its own driver's. */
    List<Itinerary> lead(List<Itinerary> routes) {
        Map<String, List<String>> stops = new LinkedHashMap<>();
        routes.forEach(route -> stops.put(route.driver(), new ArrayList<>(route.stops())));
        stops.values().forEach(route -> route.removeIf(this::contains));
        byDriver.forEach((driver, own) ->
                stops.computeIfAbsent(driver, added -> new ArrayList<>()).addAll(0, own));
        return stops.entrySet().stream()
                .map(route -> new Itinerary(route.getKey(), route.getValue()))
                .toList();
    }

    /** The day with those too who have done a stop and are not on duty. One who has left the roster borrows a shift. */
    Day withTheirDrivers(Day day) {
        Map<String, Driver> drivers = new LinkedHashMap<>();
        day.drivers().forEach(driver -> drivers.put(driver.id(), driver));
        for (String id : byDriver.keySet()) {
            drivers.putIfAbsent(
                    id, facts.roster().getOrDefault(id, day.drivers().get(0).withId(id)));
        }
        return day.withDrivers(List.copyOf(drivers.values()));
    }
}
