package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.territorydispatch.engine.travel.Travel;

/**
 * Travel among some of a day's places, under new numbers.
 *
 * @param place by new number, the number in the source
 */
record Renumbered(Travel source, int[] place) implements Travel {
    private static final Comparator<Stop> CANONICAL = Comparator.comparingDouble(
                    (Stop stop) -> stop.place().lat())
            .thenComparingDouble(stop -> stop.place().lon())
            .thenComparing(Stop::cell, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparingDouble(Stop::serviceMinutes)
            .thenComparingDouble(Stop::size)
            .thenComparingDouble(stop -> stop.window().startMinute())
            .thenComparingDouble(stop -> stop.window().endMinute())
            .thenComparingInt(Stop::priority)
            .thenComparing(Stop::id);

    /** The same day with its stops and drivers in an order that owes nothing to the order they came in. */
    static Day canonical(Day day) {
        int[] order = IntStream.range(0, day.stops().size())
                .boxed()
                .sorted(Comparator.comparing(day.stops()::get, CANONICAL))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Day(
                Arrays.stream(order).mapToObj(day.stops()::get).toList(),
                day.drivers().stream().sorted(Comparator.comparing(Driver::id)).toList(),
                among(day.travel(), order),
                day.costs(),
                day.levels());
    }

    /** Travel among the depot and these stops. */
    static Travel among(Travel source, int[] stops) {
        int[] place = new int[stops.length + 1];
        for (int at = 0; at < stops.length; at++) {
            place[at + 1] = stops[at] + 1;
        }
        return new Renumbered(source, place);
    }

    @Override
    public double minutes(int from, int to) {
        return source.minutes(place[from], place[to]);
    }

    @Override
    public double kilometres(int from, int to) {
        return source.kilometres(place[from], place[to]);
    }

    @Override
    public boolean symmetric() {
        return source.symmetric();
    }

    @Override
    public boolean settle(List<int[]> paths) {
        return source.settle(paths.stream()
                .map(path -> Arrays.stream(path).map(number -> place[number]).toArray())
                .toList());
    }
}
