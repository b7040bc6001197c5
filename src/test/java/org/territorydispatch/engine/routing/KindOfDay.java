package org.territorydispatch.engine.routing;

import static org.territorydispatch.engine.routing.Town.NO_LIMIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.TravelMatrix;

/** Fixed days of the kinds that depots have. Service is short, so that most of their cost is the search's to save. */
enum KindOfDay {
    FULL_VANS,
    FAMILIAR_CELLS,
    NARROW_WINDOWS,
    BREAKS_AND_OVERTIME,
    ONE_WAY_STREETS,
    LONG_ROUTES;

    Day day() {
        var random = new SplittableRandom(ordinal());
        return switch (this) {
            case FULL_VANS -> Town.day(stops(random, 200, UnaryOperator.identity()), drivers(25, 600, 0, 60, null));
            case FAMILIAR_CELLS -> {
                Day day = Town.day(stops(random, 400, KindOfDay::inCell), drivers(8, 240, 0, NO_LIMIT, null));
                yield day.withLevels(PerformanceMatrix.STRANGERS.after(yesterday(day), LearningCurve.DEFAULT));
            }
            case NARROW_WINDOWS ->
                Town.day(
                        stops(random, 120, stop -> stop.withWindow(window(random, 40))),
                        drivers(15, 360, 0, 120, null));
            case BREAKS_AND_OVERTIME ->
                Town.day(
                        stops(
                                random,
                                150,
                                stop -> random.nextInt(5) == 0 ? stop.withWindow(window(random, 120)) : stop),
                        drivers(8, 240, 60, NO_LIMIT, new Break(30, new Window(600, 660))));
            case ONE_WAY_STREETS ->
                oneWay(Town.day(stops(random, 150, UnaryOperator.identity()), drivers(8, 240, 0, 200, null)), random);
            case LONG_ROUTES ->
                Town.day(stops(random, 1400, UnaryOperator.identity()), drivers(20, 300, 0, NO_LIMIT, null));
        };
    }

    PlanOptions options(Day day, long seed) {
        return new PlanOptions(Policy.ADAPTIVE, true, seed, new Territories(Map.of(), List.of(yesterday(day)), 0.5));
    }

    private static List<Stop> stops(SplittableRandom random, int count, UnaryOperator<Stop> change) {
        List<Stop> stops = new ArrayList<>();
        while (stops.size() < count) {
            Stop stop = Town.stop("s" + stops.size(), null, random.nextDouble(-15, 25), random.nextDouble(-20, 20), 1);
            stops.add(change.apply(stop.withWork(1, random.nextInt(1, 10))));
        }
        return stops;
    }

    private static Stop inCell(Stop stop) {
        Plane.Offset offset = new Plane(Town.DEPOT).offsetOf(stop.place());
        return stop.withCell(Math.round(offset.eastKm() / 5) + ":" + Math.round(offset.northKm() / 5));
    }

    private static Window window(SplittableRandom random, double minutes) {
        double opens = random.nextDouble(520, 760 - minutes);
        return new Window(opens, opens + minutes);
    }

    private static List<Driver> drivers(int count, double shift, double overtime, double capacity, Break rest) {
        return IntStream.range(0, count)
                .mapToObj(number -> new Driver("d" + number, 480, shift, overtime, capacity, rest))
                .toList();
    }

    /** Six drivers had a wedge each. */
    private static Set<Visit> yesterday(Day day) {
        return day.stops().stream()
                .filter(stop -> stop.cell() != null)
                .map(stop -> {
                    String[] square = stop.cell().split(":");
                    double angle = StrictMath.atan2(Integer.parseInt(square[1]), Integer.parseInt(square[0]));
                    return new Visit(stop.cell(), "d" + (int) ((angle + Math.PI) / 1.05));
                })
                .collect(Collectors.toSet());
    }

    /** Legs differ by direction, and distance has a price. */
    private static Day oneWay(Day day, SplittableRandom random) {
        int places = day.stops().size() + 1;
        double[][] minutes = new double[places][places];
        double[][] kilometres = new double[places][places];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                kilometres[from][to] = day.travel().kilometres(from, to) * random.nextDouble(1, 1.4);
                minutes[from][to] = kilometres[from][to] * random.nextDouble(0.9, 1.1);
            }
        }
        return new Day(
                day.stops(), day.drivers(), new TravelMatrix(minutes, kilometres), new Costs(60, 0.5, 1), day.levels());
    }
}
