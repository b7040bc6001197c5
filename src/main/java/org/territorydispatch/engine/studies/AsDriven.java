package org.territorydispatch.engine.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Vehicle;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/**
 * Prices a recorded day's routes by the cost function, whatever limits they exceed. Where the times give no order, a
 * route gets the best order that the planner finds, so that the real drivers get the benefit of the doubt.
 */
public final class AsDriven {
    private static final int ITERATIONS_PER_STOP = 50;
    private static final double ENDLESS_SHIFT_MINUTES = 100_000;

    private final Day day;
    private final List<Delivery> deliveries;

    private AsDriven(Day day, List<Delivery> deliveries) {
        this.day = day;
        this.deliveries = deliveries;
    }

    /** @param deliveries one for each of the day's stops, in their order, and each by one of its drivers */
    public static Plan plan(Day day, List<Delivery> deliveries, Progress progress) {
        var driven = new AsDriven(day, deliveries);
        List<Route> routes = new ArrayList<>();
        for (Driver driver : day.drivers()) {
            progress.report((double) routes.size() / day.drivers().size());
            List<Integer> stops = stopsOf(driver.id(), deliveries);
            if (!stops.isEmpty()) {
                int[] order = driven.order(driver, stops);
                day.travel().settle(List.of(day.pathOf(driver, order)));
                routes.add(RouteCost.drive(day, driver, order));
            }
        }
        return new Plan(routes, List.of(), Map.of(), List.of(), 0);
    }

    /** Whether the times give this driver's order: most stops have one, and not all the same. */
    public static boolean hasOrder(String driver, List<Delivery> deliveries) {
        List<Integer> stops = stopsOf(driver, deliveries);
        List<Double> minutes = stops.stream()
                .map(stop -> deliveries.get(stop).minute())
                .filter(Objects::nonNull)
                .toList();
        return stops.size() == 1
                || (2 * minutes.size() > stops.size()
                        && minutes.stream().distinct().count() > 1);
    }

    private static List<Integer> stopsOf(String driver, List<Delivery> deliveries) {
        return IntStream.range(0, deliveries.size())
                .filter(stop -> driver.equals(deliveries.get(stop).driver()))
                .boxed()
                .toList();
    }

    private int[] order(Driver driver, List<Integer> stops) {
        List<Integer> order = hasOrder(driver.id(), deliveries) ? byTime(driver, stops) : searched(driver, stops);
        List<Integer> others = new ArrayList<>(stops);
        others.removeAll(order);
        others.forEach(stop -> order.add(cheapestPosition(driver, order, stop), stop));
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Of stops with the same time, the nearest comes first. */
    private List<Integer> byTime(Driver driver, List<Integer> stops) {
        List<Integer> order = new ArrayList<>(stops);
        order.removeIf(stop -> deliveries.get(stop).minute() == null);
        order.sort(Comparator.comparingDouble(this::minute));
        int place = day.startOf(driver);
        for (int at = 0; at < order.size(); at++) {
            for (int other = at + 1;
                    other < order.size() && minute(order.get(other)) == minute(order.get(at));
                    other++) {
                if (leg(place, day.placeOf(order.get(other))) < leg(place, day.placeOf(order.get(at)))) {
                    Collections.swap(order, at, other);
                }
            }
            place = day.placeOf(order.get(at));
        }
        return order;
    }

    /** For one van without limits. It leaves out the stops whose windows it cannot keep. */
    private List<Integer> searched(Driver driver, List<Integer> stops) {
        List<Stop> bare = IntStream.range(0, stops.size())
                .mapToObj(at -> {
                    Stop stop = day.stops().get(stops.get(at));
                    return new Stop(
                            Integer.toString(at), stop.place(), null, stop.serviceMinutes(), 0, stop.window(), 0);
                })
                .toList();
        Vehicle van = driver.vehicle();
        Driver unlimited = new Driver(
                        driver.id(), driver.shiftStartMinute(), ENDLESS_SHIFT_MINUTES, Double.POSITIVE_INFINITY)
                .withVehicle(Vehicle.PLAIN
                        .withStart(van.start())
                        .withEnd(van.end())
                        .withReturns(van.returns())
                        .withSpeedFactor(van.speedFactor())
                        .withServiceFactor(van.serviceFactor()));
        Day alone = day.withStops(
                        bare,
                        day.travelAmong(
                                stops.stream().mapToInt(Integer::intValue).toArray()))
                .withDrivers(List.of(unlimited))
                .withLevels(PerformanceMatrix.STRANGERS);
        Plan plan = Planner.plan(
                alone,
                new PlanOptions(Policy.NO_CORE, true, 1, Territories.NONE),
                Budget.ofIterations((long) ITERATIONS_PER_STOP * stops.size(), 1),
                Progress.NONE);
        List<Integer> order = new ArrayList<>();
        plan.routes().stream()
                .flatMap(route -> route.calls().stream())
                .forEach(
                        call -> order.add(stops.get(Integer.parseInt(call.stop().id()))));
        return order;
    }

    private int cheapestPosition(Driver driver, List<Integer> order, int stop) {
        int[] path =
                day.pathOf(driver, order.stream().mapToInt(Integer::intValue).toArray());
        int place = day.placeOf(stop);
        return IntStream.rangeClosed(0, order.size())
                .boxed()
                .min(Comparator.comparingDouble(at -> leg(path[at], place)
                        + (at + 1 < path.length ? leg(place, path[at + 1]) - leg(path[at], path[at + 1]) : 0)))
                .orElse(0);
    }

    private double minute(int stop) {
        return Objects.requireNonNull(deliveries.get(stop).minute());
    }

    private double leg(int from, int to) {
        return day.travel().minutes(from, to);
    }
}
