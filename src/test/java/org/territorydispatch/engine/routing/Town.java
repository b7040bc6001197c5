package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;

/** Small days whose arithmetic is easy: a kilometre takes a minute, and shifts start at minute 480. */
public final class Town {
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    public static final Point DEPOT = new Point(0, 0);

    private Town() {}

    public static Stop stop(String id, String cell, double eastKm, double northKm, double serviceMinutes) {
        return new Stop(id, new Plane(DEPOT).pointAt(eastKm, northKm), cell, serviceMinutes, 1);
    }

    public static Stop with(Stop stop, double size, Window window, int priority) {
        return new Stop(stop.id(), stop.place(), stop.cell(), stop.serviceMinutes(), size, window, priority);
    }

    /** Stops of 10 minutes within half a kilometre of a place, in one cell. */
    public static List<Stop> cell(String cell, int count, double eastKm, double northKm) {
        var random = new SplittableRandom(cell.hashCode());
        return IntStream.range(0, count)
                .mapToObj(i -> stop(
                        cell + "-" + i,
                        cell,
                        eastKm + random.nextDouble(-0.5, 0.5),
                        northKm + random.nextDouble(-0.5, 0.5),
                        10))
                .toList();
    }

    @SafeVarargs
    public static List<Stop> all(List<Stop>... cells) {
        List<Stop> stops = new ArrayList<>();
        for (List<Stop> cell : cells) {
            stops.addAll(cell);
        }
        return stops;
    }

    public static List<Driver> drivers(int count, double shiftMinutes) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Driver("d" + i, 480, shiftMinutes, NO_LIMIT))
                .toList();
    }

    public static Day day(List<Stop> stops, List<Driver> drivers) {
        List<Point> places =
                Stream.concat(Stream.of(DEPOT), stops.stream().map(Stop::place)).toList();
        return new Day(
                stops, drivers, new StraightLine(60, 1).between(places), Costs.DEFAULT, PerformanceMatrix.STRANGERS);
    }

    static Plan plan(Day day, PlanOptions options) {
        return Planner.plan(day, options, Budget.ofIterations(3000, 1), Progress.NONE);
    }

    /** One plan for each policy, with and without the search. */
    static List<Plan> everyWay(Day day) {
        return Stream.of(Policy.values())
                .flatMap(policy ->
                        Stream.of(false, true).map(improve -> new PlanOptions(policy, improve, 1, Territories.NONE)))
                .map(options -> plan(day, options))
                .toList();
    }

    public static Map<String, String> driverByStop(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.calls().stream()
                        .map(call -> Map.entry(call.stop().id(), route.driver().id())))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
