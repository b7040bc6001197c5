package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/** A quick and generous estimate of how many drivers a recorded day needs by its settings, without planning it. */
public final class Staffing {
    /** With more of the stops bound by windows or skills, only a plan could tell. */
    private static final double MOST_BOUND_SHARE = 0.25;

    private static final double LEAST_NAMED_SHARE = 0.9;
    /** A longer route is walked in pieces, which keeps the estimate quick. */
    private static final int LONGEST_PIECE = 500;

    private Staffing() {}

    /**
     * As many drivers as the recorded routes' minutes, loads and stops fill. Where it cannot tell, all who drove.
     *
     * @param day with those who drove
     * @param deliveries one for each of the day's stops, in their order
     * @param legFactor multiplies every leg, for travel that is only an estimate
     */
    public static int enoughDrivers(Day day, List<Delivery> deliveries, double legFactor) {
        Map<String, List<Integer>> routes = new HashMap<>();
        for (int at = 0; at < deliveries.size(); at++) {
            String driver = deliveries.get(at).driver();
            if (driver != null) {
                routes.computeIfAbsent(driver, first -> new ArrayList<>()).add(at);
            }
        }
        int stops = day.stops().size();
        long bound = day.stops().stream()
                .filter(stop -> stop.window().binds() || !stop.needs().skills().isEmpty())
                .count();
        if (bound > MOST_BOUND_SHARE * stops
                || routes.values().stream().mapToInt(List::size).sum() < LEAST_NAMED_SHARE * stops) {
            return day.drivers().size();
        }
        double shifts = 0;
        double vans = 0;
        for (Driver driver : day.drivers()) {
            List<Integer> route = routes.getOrDefault(driver.id(), List.of());
            List<Stop> served = route.stream().map(day.stops()::get).toList();
            double minutes =
                    legFactor * tourMinutes(day, route) / driver.vehicle().speedFactor()
                            + driver.vehicle().serviceFactor() * sum(served, Stop::serviceMinutes)
                            + driver.vehicle().parkingMinutes() * served.size()
                            + (driver.rest() == null ? 0 : driver.rest().minutes());
            shifts += minutes / Math.min(driver.shiftMinutes(), driver.vehicle().maxRouteMinutes());
            vans += fullness(driver, served);
        }
        return (int) Math.min(day.drivers().size(), Math.ceil(Math.max(shifts, vans)));
    }

    /** The largest share of any of the van's limits that these stops take. Reloads are not counted on. */
    private static double fullness(Driver driver, List<Stop> stops) {
        double share = Math.max(
                sum(stops, stop -> Math.max(stop.size(), stop.needs().pickupSize())) / driver.capacity(),
                (double) stops.size() / driver.vehicle().maxStops());
        for (Map.Entry<String, Double> limit : driver.vehicle().capacities().entrySet()) {
            double load = sum(stops, stop -> stop.needs().loads().getOrDefault(limit.getKey(), 0.0));
            share = load > 0 ? Math.max(share, load / limit.getValue()) : share;
        }
        return Double.isNaN(share) ? 1 : share;
    }

    /** From the depot always to the nearest stop that is left, and back. */
    private static double tourMinutes(Day day, List<Integer> route) {
        List<Integer> stops = new ArrayList<>(route);
        double minutes = 0;
        int place = Day.DEPOT;
        for (int at = 0; at < stops.size(); at++) {
            int nearest = at;
            double least = Double.POSITIVE_INFINITY;
            for (int other = at; other < Math.min(stops.size(), at + LONGEST_PIECE); other++) {
                double leg = day.travel().minutes(place, day.placeOf(stops.get(other)));
                if (leg < least) {
                    least = leg;
                    nearest = other;
                }
            }
            Collections.swap(stops, at, nearest);
            minutes += least;
            place = day.placeOf(stops.get(at));
        }
        return minutes + day.travel().minutes(place, Day.DEPOT);
    }

    private static double sum(List<Stop> stops, ToDoubleFunction<Stop> figure) {
        return stops.stream().mapToDouble(figure).sum();
    }
}
