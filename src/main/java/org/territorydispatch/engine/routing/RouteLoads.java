package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of the cost function that checks what a van carries, and whether its driver may serve the stops. */
final class RouteLoads {
    private RouteLoads() {}

    static List<Violation> violations(Day day, Driver driver, int[] visits) {
        List<Violation> violations = new ArrayList<>();
        List<Stop> trip = new ArrayList<>(visits.length);
        int trips = 1;
        for (int visit : visits) {
            if (visit == RouteCost.RELOAD) {
                checkTrip(driver, trip, trips++ == 1, violations);
                trip.clear();
                continue;
            }
            Stop stop = day.stops().get(visit);
            trip.add(stop);
            if (!driver.hasSkillsFor(stop)) {
                Set<String> missing = new TreeSet<>(stop.needs().skills());
                missing.removeAll(driver.vehicle().skills());
                violations.add(
                        new Violation(Violation.Kind.SKILL, stop.id(), missing.size(), String.join(", ", missing)));
            }
        }
        checkTrip(driver, trip, trips == 1, violations);
        int stops = visits.length - trips + 1;
        if (stops > driver.vehicle().maxStops()) {
            violations.add(new Violation(
                    Violation.Kind.STOPS, null, stops - driver.vehicle().maxStops()));
        }
        if (trips > driver.vehicle().maxTrips()) {
            violations.add(new Violation(
                    Violation.Kind.TRIPS, null, trips - driver.vehicle().maxTrips()));
        }
        return violations;
    }

    /**
     * Fills each trip as far as it goes, while the van has trips left.
     *
     * @param forLateParcels whether a parcel that is ready later than all others of its trip starts the next
     */
    static int[] withReloads(Day day, Driver driver, int[] stops, boolean forLateParcels) {
        IntStream.Builder visits = IntStream.builder();
        List<Stop> trip = new ArrayList<>();
        double ready = driver.shiftStartMinute();
        int trips = 1;
        for (int index : stops) {
            Stop stop = day.stops().get(index);
            boolean mayReload = trips < driver.vehicle().maxTrips()
                    && (!trip.isEmpty() || driver.vehicle().mayReloadFirst());
            trip.add(stop);
            List<Violation> excess = new ArrayList<>();
            checkTrip(driver, trip, trips == 1, excess);
            if (mayReload
                    && (!excess.isEmpty() || forLateParcels && stop.needs().readyMinute() > ready)) {
                visits.add(RouteCost.RELOAD);
                trip = new ArrayList<>(List.of(stop));
                trips++;
            }
            visits.add(index);
            ready = Math.max(ready, stop.needs().readyMinute());
        }
        return visits.build().toArray();
    }

    private static void checkTrip(Driver driver, List<Stop> trip, boolean first, List<Violation> violations) {
        Vehicle van = driver.vehicle();
        checkLoad(driver, trip, first, null, violations);
        if (!van.capacities().isEmpty()) {
            new TreeSet<>(van.capacities().keySet()).forEach(name -> checkLoad(driver, trip, first, name, violations));
        }
        for (int at = 0; van.sealed() && at < trip.size(); at++) {
            Stop stop = trip.get(at);
            if (stop.delivers() && stop.needs().aboard() != first) {
                violations.add(new Violation(Violation.Kind.NOT_ABOARD, stop.id(), 1));
            }
        }
    }

    /** @param name of the capacity, or null for the size */
    private static void checkLoad(
            Driver driver, List<Stop> trip, boolean first, @Nullable String name, List<Violation> violations) {
        double load = 0;
        for (Stop stop : trip) {
            load += part(name, stop.size(), stop.needs().loads());
        }
        double peak = load;
        String fullestAt = first || trip.isEmpty() ? null : trip.get(0).id();
        for (Stop stop : trip) {
            load += part(name, stop.needs().pickupSize(), stop.needs().pickupLoads())
                    - part(name, stop.size(), stop.needs().loads());
            if (load > peak) {
                peak = load;
                fullestAt = stop.id();
            }
        }
        UnderWay underWay = first ? driver.vehicle().underWay() : null;
        double collected = underWay == null ? 0 : part(name, underWay.collectedSize(), underWay.collectedLoads());
        double room = Math.max(0, part(name, driver.capacity(), driver.vehicle().capacities()) - collected);
        if (peak - room > RouteCost.TOLERANCE) {
            violations.add(new Violation(Violation.Kind.CAPACITY, fullestAt, peak - room, name));
        }
    }

    private static double part(@Nullable String name, double size, Map<String, Double> byName) {
        return name == null ? size : byName.getOrDefault(name, 0.0);
    }
}
