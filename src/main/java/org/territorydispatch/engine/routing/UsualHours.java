package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * At what time of day each cell has been served lately, and how much it matters to keep to that.
 *
 * @param recentDays for up to {@link Territories#RECENT_DAYS} days, oldest first: by cell, the mean minute of arrival
 *     at its stops
 * @param consistency the dial, from 0 (the time of day does not matter) to 1
 */
public record UsualHours(List<Map<String, Double>> recentDays, double consistency) {
    public static final UsualHours NONE = new UsualHours(List.of(), 0);

    /** What the search pays at a dial of 1 for each minute that one stop is off its usual time. */
    private static final double FULL_PRICE_PER_MINUTE = 0.0064;

    public UsualHours {
        recentDays = List.copyOf(recentDays);
    }

    /** By cell, the mean minute of arrival at its stops on these routes. */
    public static Map<String, Double> arrivalsOf(List<Route> routes) {
        return routes.stream()
                .flatMap(route -> route.calls().stream())
                .filter(call -> call.stop().cell() != null)
                .collect(Collectors.groupingBy(
                        call -> Objects.requireNonNull(call.stop().cell()),
                        Collectors.averagingDouble(Route.Call::arrivalMinute)));
    }

    /** The median of the cell's recent times, so that one odd day does not move it. Empty if it has none. */
    public OptionalDouble minuteOf(String cell) {
        double[] minutes = recentDays.stream()
                .map(day -> day.get(cell))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        Arrays.sort(minutes);
        // Of two in the middle, one is taken: a route that ran both ways round has never been there halfway between.
        return minutes.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(minutes[(minutes.length - 1) / 2]);
    }

    /** The hours once a day with these {@link #arrivalsOf arrivals} is recorded. */
    public UsualHours after(Map<String, Double> arrivals) {
        int dropped = Math.max(0, recentDays.size() + 1 - Territories.RECENT_DAYS);
        return new UsualHours(
                Stream.concat(recentDays.stream().skip(dropped), Stream.of(arrivals))
                        .toList(),
                consistency);
    }

    Hours of(List<Stop> stops) {
        if (consistency == 0) {
            return Hours.NONE;
        }
        Map<String, OptionalDouble> byCell = new HashMap<>();
        Map<String, Double> byStop = new HashMap<>();
        for (Stop stop : stops) {
            String cell = stop.cell();
            if (cell != null) {
                byCell.computeIfAbsent(cell, this::minuteOf).ifPresent(minute -> byStop.put(stop.id(), minute));
            }
        }
        // A tiny price already settles each route's direction, so the dial's lower half spans tiny prices.
        double price = FULL_PRICE_PER_MINUTE * StrictMath.pow(consistency, 4);
        return byStop.isEmpty() ? Hours.NONE : new Hours(byStop, price);
    }
}
