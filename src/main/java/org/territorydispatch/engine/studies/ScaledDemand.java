package org.territorydispatch.engine.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.simulation.Workday;
import org.territorydispatch.engine.travel.Point;

/**
 * Days with more or less demand than was recorded. Each day's own count is multiplied, so busy days stay busy. It keeps
 * its stops, or a sample of them, and further ones are drawn from the other days, so the geography stays too.
 */
public final class ScaledDemand {
    /** A stop at a door that the day has already would add no travel, so another is drawn, this often at most. */
    private static final int DRAWS_FOR_A_NEW_PLACE = 20;
    /** With this many other days of the same weekday, only they give stops: businesses may be shut on Saturdays. */
    private static final int ENOUGH_SAME_WEEKDAYS = 3;

    private ScaledDemand() {}

    /** @param days none without stops */
    public static List<Workday> of(List<Workday> days, double factor, long seed) {
        var random = new Random(seed);
        return IntStream.range(0, days.size())
                .mapToObj(at -> days.get(at).withStops(scaled(days, at, factor, random)))
                .toList();
    }

    private static List<Stop> scaled(List<Workday> days, int at, double factor, Random random) {
        List<Stop> stops = new ArrayList<>(days.get(at).stops());
        int wanted = (int) Math.max(1, Math.round(factor * stops.size()));
        if (wanted < stops.size()) {
            Collections.shuffle(stops, random);
            return List.copyOf(stops.subList(0, wanted));
        }
        Set<String> ids = new HashSet<>();
        Set<Point> places = new HashSet<>();
        for (Stop stop : stops) {
            ids.add(stop.id());
            places.add(stop.place());
        }
        List<Stop> pool = wanted == stops.size() ? List.of() : pool(days, at);
        for (int number = 1; stops.size() < wanted; number++) {
            Stop drawn = pool.get(random.nextInt(pool.size()));
            for (int draw = 1; draw < DRAWS_FOR_A_NEW_PLACE && places.contains(drawn.place()); draw++) {
                drawn = pool.get(random.nextInt(pool.size()));
            }
            if (ids.add("added-" + number)) {
                places.add(drawn.place());
                stops.add(copy(drawn, "added-" + number));
            }
        }
        return stops;
    }

    private static List<Stop> pool(List<Workday> days, int at) {
        Workday day = days.get(at);
        List<Workday> others = new ArrayList<>(days);
        others.remove(at);
        List<Workday> alike = others.stream()
                .filter(other -> other.date() != null
                        && day.date() != null
                        && other.date().getDayOfWeek() == day.date().getDayOfWeek())
                .toList();
        List<Workday> sources = alike.size() >= ENOUGH_SAME_WEEKDAYS ? alike : others;
        return sources.isEmpty()
                ? day.stops()
                : sources.stream().flatMap(source -> source.stops().stream()).toList();
    }

    private static Stop copy(Stop stop, String id) {
        return new Stop(
                id,
                stop.place(),
                stop.cell(),
                stop.serviceMinutes(),
                stop.size(),
                stop.window(),
                stop.priority(),
                stop.needs());
    }
}
