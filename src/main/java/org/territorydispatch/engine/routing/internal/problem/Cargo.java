package org.territorydispatch.engine.routing.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.UnderWay;

/**
 * All that limits a load on a day where one sum does not do: further capacities, pickups, several trips and a most
 * number of stops. Figures stand in flat arrays, at {@code stop * dimensions + dimension} and likewise by van.
 *
 * <p>Dimension 0 is the size, and the named capacities follow. If a van has left with its parcels, two more keep each
 * parcel on the trip that has it: one counts parcels at the depot, which its first trip has no room for, and one counts
 * parcels aboard, which later trips have no room for.
 *
 * @param firstRoom what the van holds on its first trip
 * @param laterRoom what it holds after a reload
 * @param weights by dimension, what one unit too much counts in units of size
 * @param stopCounts by stop, how many real stops it stands for
 * @param unit the size of a mean stop, which is also what a stop or a trip too many counts
 */
public record Cargo(
        int dimensions,
        double[] delivery,
        double[] pickup,
        double[] firstRoom,
        double[] laterRoom,
        double[] weights,
        int[] stopCounts,
        double unit) {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** One dimension, as the day's types give it. */
    private record Dimension(
            ToDoubleFunction<Stop> delivery,
            ToDoubleFunction<Stop> pickup,
            ToDoubleFunction<Driver> firstRoom,
            ToDoubleFunction<Driver> laterRoom) {}

    /** Null on a day whose vans only deliver, in one trip and under one capacity. */
    static @Nullable Cargo of(Day day) {
        List<Dimension> all = dimensionsOf(day);
        boolean plain = all.size() == 1
                && day.stops().stream().noneMatch(stop -> stop.needs().pickupSize() > 0)
                && day.drivers().stream()
                        .map(Driver::vehicle)
                        .allMatch(van -> van.maxTrips() == 1
                                && van.maxStops() >= day.stops().size());
        if (plain) {
            return null;
        }
        double[] means = all.stream()
                .mapToDouble(one -> day.stops().stream()
                        .mapToDouble(stop -> one.delivery().applyAsDouble(stop)
                                + one.pickup().applyAsDouble(stop))
                        .filter(load -> load > 0)
                        .average()
                        .orElse(1))
                .toArray();
        int[] ones = new int[day.stops().size()];
        Arrays.fill(ones, 1);
        return new Cargo(
                all.size(),
                table(day.stops(), all, Dimension::delivery),
                table(day.stops(), all, Dimension::pickup),
                table(day.drivers(), all, Dimension::firstRoom),
                table(day.drivers(), all, Dimension::laterRoom),
                Arrays.stream(means).map(mean -> means[0] / mean).toArray(),
                ones,
                means[0]);
    }

    /** The size that a van has room for on its first trip. */
    static double firstRoomOf(Driver driver) {
        UnderWay underWay = driver.vehicle().underWay();
        return underWay == null ? driver.capacity() : Math.max(0, driver.capacity() - underWay.collectedSize());
    }

    Cargo among(int[] stops, int[] vans) {
        return new Cargo(
                dimensions,
                rows(delivery, stops),
                rows(pickup, stops),
                rows(firstRoom, vans),
                rows(laterRoom, vans),
                weights,
                Arrays.stream(stops).map(stop -> stopCounts[stop]).toArray(),
                unit);
    }

    Cargo withStopCounts(int[] counts) {
        return new Cargo(dimensions, delivery, pickup, firstRoom, laterRoom, weights, counts, unit);
    }

    private static List<Dimension> dimensionsOf(Day day) {
        List<Dimension> all = new ArrayList<>();
        all.add(new Dimension(Stop::size, stop -> stop.needs().pickupSize(), Cargo::firstRoomOf, Driver::capacity));
        day.drivers().stream()
                .flatMap(driver -> driver.vehicle().capacities().keySet().stream())
                .distinct()
                .sorted()
                .filter(name -> day.stops().stream()
                        .map(Stop::needs)
                        .anyMatch(needs -> needs.loads().containsKey(name)
                                || needs.pickupLoads().containsKey(name)))
                .forEach(name -> all.add(named(name)));
        if (day.drivers().stream().anyMatch(driver -> driver.vehicle().sealed())) {
            all.add(new Dimension(
                    stop -> stop.delivers() && !stop.needs().aboard() ? 1 : 0,
                    stop -> 0,
                    driver -> driver.vehicle().sealed() ? 0 : NO_LIMIT,
                    driver -> NO_LIMIT));
            all.add(new Dimension(
                    stop -> stop.delivers() && stop.needs().aboard() ? 1 : 0,
                    stop -> 0,
                    driver -> NO_LIMIT,
                    driver -> driver.vehicle().sealed() ? 0 : NO_LIMIT));
        }
        return all;
    }

    private static Dimension named(String name) {
        ToDoubleFunction<Driver> room = driver -> driver.vehicle().capacities().getOrDefault(name, NO_LIMIT);
        return new Dimension(
                stop -> stop.needs().loads().getOrDefault(name, 0.0),
                stop -> stop.needs().pickupLoads().getOrDefault(name, 0.0),
                driver -> {
                    UnderWay underWay = driver.vehicle().underWay();
                    double collected =
                            underWay == null ? 0 : underWay.collectedLoads().getOrDefault(name, 0.0);
                    return Math.max(0, room.applyAsDouble(driver) - collected);
                },
                room);
    }

    private static <T> double[] table(
            List<T> rows, List<Dimension> all, Function<Dimension, ToDoubleFunction<T>> figure) {
        return rows.stream()
                .flatMapToDouble(
                        row -> all.stream().mapToDouble(one -> figure.apply(one).applyAsDouble(row)))
                .toArray();
    }

    private double[] rows(double[] table, int[] chosen) {
        double[] rows = new double[chosen.length * dimensions];
        for (int at = 0; at < chosen.length; at++) {
            System.arraycopy(table, chosen[at] * dimensions, rows, at * dimensions, dimensions);
        }
        return rows;
    }
}
