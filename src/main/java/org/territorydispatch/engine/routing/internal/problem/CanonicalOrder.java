package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/** Makes a plan independent of the order in which its stops and drivers came in. */
public final class CanonicalOrder {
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

    private CanonicalOrder() {}

    public static Day of(Day day) {
        int[] order = IntStream.range(0, day.stops().size())
                .boxed()
                .sorted(Comparator.comparing(day.stops()::get, CANONICAL))
                .mapToInt(Integer::intValue)
                .toArray();
        return day.withStops(Arrays.stream(order).mapToObj(day.stops()::get).toList(), day.travelAmong(order))
                .withDrivers(day.drivers().stream()
                        .sorted(Comparator.comparing(Driver::id))
                        .toList());
    }
}
