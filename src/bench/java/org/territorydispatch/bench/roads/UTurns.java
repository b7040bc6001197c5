package org.territorydispatch.bench.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Plane.Offset;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.roads.MapProbe;

/** How often the vans of a planned day turn round, which costs them nothing in the plan. */
final class UTurns {
    private static final int DAYS = 3;
    private static final int STOPS = 300;
    private static final double MINUTES_PER_TURN = 0.25;
    /** A line turns round where its direction changes by more than 175 degrees. */
    private static final double REVERSAL_COSINE = Math.cos(Math.toRadians(175));

    private UTurns() {}

    static void measure(MapProbe map) {
        var table = new Table(
                "U-turns on days of 300 stops in Monaco",
                "day",
                "routes",
                "U-turns",
                "minutes driving",
                "more driving at 15 s a turn");
        for (int day = 1; day <= DAYS; day++) {
            List<Point> places = map.addresses(STOPS + 1, new SplittableRandom(day));
            Travel travel = map.travel(places);
            Plan plan = plan(places, travel);
            long turns = 0;
            double minutes = 0;
            for (Route route : plan.routes()) {
                List<Integer> trip = new ArrayList<>(List.of(0));
                route.itinerary().stops().forEach(id -> trip.add(Integer.valueOf(id)));
                trip.add(0);
                turns += reversals(map.line(trip.stream().map(places::get).toList()));
                for (int at = 1; at < trip.size(); at++) {
                    minutes += travel.minutes(trip.get(at - 1), trip.get(at));
                }
            }
            table.row(
                    "%d | %d | %d | %.0f | %.0f%%",
                    day, plan.routes().size(), turns, minutes, 100 * turns * MINUTES_PER_TURN / minutes);
        }
    }

    /** A stop's id is its place's number. */
    private static Plan plan(List<Point> places, Travel travel) {
        List<Stop> stops = IntStream.range(1, places.size())
                .mapToObj(place -> new Stop(Integer.toString(place), places.get(place), null, 4, 1))
                .toList();
        List<Driver> drivers = IntStream.range(0, 6)
                .mapToObj(number -> new Driver("d" + number, 480, 480, Double.POSITIVE_INFINITY))
                .toList();
        return Planner.plan(
                new Day(stops, drivers, travel, Costs.DEFAULT, PerformanceMatrix.STRANGERS),
                new PlanOptions(Policy.NO_CORE, true, 1, Territories.NONE),
                Budget.ofIterations(100L * STOPS, 1),
                Progress.NONE);
    }

    private static long reversals(List<Point> line) {
        return IntStream.range(1, line.size() - 1)
                .filter(at -> {
                    var plane = new Plane(line.get(at));
                    Offset back = plane.offsetOf(line.get(at - 1));
                    Offset ahead = plane.offsetOf(line.get(at + 1));
                    double change =
                            Math.atan2(ahead.northKm(), ahead.eastKm()) - Math.atan2(-back.northKm(), -back.eastKm());
                    return Math.cos(change) < REVERSAL_COSINE;
                })
                .count();
    }
}
