package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.Travel;

/** Random days that mix all that stops can need and vans can be. Each kind is present on about half of them. */
public final class RandomFleets {
    private static final List<String> SKILLS = List.of("cold", "lift");

    private RandomFleets() {}

    public static Day of(SplittableRandom random, int stopCount, int driverCount) {
        Day plain = RandomDays.of(random, stopCount, driverCount);
        long kinds = random.nextLong();
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : plain.stops()) {
            Point place = !stops.isEmpty() && random.nextInt(5) == 0
                    ? stops.get(stops.size() - 1).place()
                    : stop.place();
            stops.add(new Stop(
                            stop.id(),
                            place,
                            stop.cell(),
                            stop.serviceMinutes(),
                            stop.size(),
                            stop.window(),
                            stop.priority())
                    .withNeeds(needs(random, kinds)));
        }
        List<Driver> drivers = plain.drivers().stream()
                .map(driver -> driver.withCapacity(has(kinds, 0) ? random.nextInt(5, 12) : driver.capacity())
                        .withVehicle(vehicle(random, kinds)))
                .toList();
        Travel travel = new StraightLine(40, 1.3).between(Day.placesOf(new Point(0, 0), stops, drivers));
        return new Day(stops, drivers, travel, plain.costs().withLateFactor(random.nextDouble(4)), plain.levels());
    }

    private static Needs needs(SplittableRandom random, long kinds) {
        Needs needs = Needs.NONE;
        if (has(kinds, 1)) {
            needs = needs.withLoads(Map.of("kg", (double) random.nextInt(40)));
        }
        if (has(kinds, 2) && random.nextBoolean()) {
            needs = needs.withPickupSize(random.nextInt(6)).withPickupLoads(Map.of("kg", (double) random.nextInt(40)));
        }
        if (has(kinds, 3) && random.nextInt(3) == 0) {
            needs = needs.withSkills(Set.of(SKILLS.get(random.nextInt(2))));
        }
        if (has(kinds, 4) && random.nextBoolean()) {
            double first = random.nextDouble(470, 600);
            double second = first + random.nextDouble(50, 120);
            needs = needs.withWindows(List.of(
                    new Window(first, first + random.nextDouble(45)),
                    new Window(second, second + random.nextDouble(60))));
        }
        if (has(kinds, 5) && random.nextBoolean()) {
            needs = needs.withMaxLateMinutes(random.nextDouble(40));
        }
        if (has(kinds, 6) && random.nextInt(3) == 0) {
            needs = needs.withReadyMinute(random.nextDouble(470, 640));
        }
        return needs.withAboard(random.nextBoolean());
    }

    private static Vehicle vehicle(SplittableRandom random, long kinds) {
        Vehicle van = Vehicle.PLAIN.withSkills(
                SKILLS.stream().filter(skill -> random.nextInt(3) > 0).collect(Collectors.toSet()));
        if (has(kinds, 1)) {
            van = van.withCapacities(Map.of("kg", (double) random.nextInt(40, 120)));
        }
        if (has(kinds, 7)) {
            van = van.withMaxTrips(random.nextInt(1, 4)).withReloadMinutes(random.nextDouble(20));
        }
        if (has(kinds, 8)) {
            van = van.withStart(somewhere(random)).withEnd(somewhere(random)).withReturns(random.nextInt(3) > 0);
        }
        if (has(kinds, 9)) {
            van = van.withMaxStops(random.nextInt(2, 8)).withMaxRouteMinutes(random.nextDouble(90, 400));
        }
        if (has(kinds, 10)) {
            van = van.withSpeedFactor(random.nextDouble(0.7, 1.5)).withServiceFactor(random.nextDouble(0.7, 1.3));
        }
        if (has(kinds, 11)) {
            van = van.withDriverMinutes(random.nextDouble(90)).withMinutesPerKm(random.nextDouble(2));
        }
        if (has(kinds, 12)) {
            van = van.withParkingMinutes(3).withLeaveAtShiftStart(random.nextBoolean());
        }
        boolean left = has(kinds, 13) && has(kinds, 14) && random.nextBoolean();
        return left
                ? van.withUnderWay(new UnderWay(random.nextInt(3), Map.of("kg", 10.0), random.nextInt(4) > 0))
                : van;
    }

    private static @Nullable Point somewhere(SplittableRandom random) {
        return random.nextBoolean() ? null : new Point(random.nextDouble(-0.1, 0.1), random.nextDouble(-0.1, 0.1));
    }

    private static boolean has(long kinds, int kind) {
        return (kinds >> kind & 1) == 1;
    }
}
