package org.territorydispatch.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.territorydispatch.engine.routing.Town.NO_LIMIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Unassigned.Reason;

/** Days on which the fleet barely holds the work, or does not. */
class TightFleetTest {
    @Test
    void aCellIsSplitRatherThanStopsLeftBesideIdleVans() {
        List<Stop> stops = Town.all(Town.cell("A", 7, 5, 0), Town.cell("B", 7, 0, 5));

        assertAllServedWithOneCellSplit(Town.day(stops, vans(10, 5, 5)));
    }

    @Test
    void aCellIsSplitRatherThanStopsLeftBesideHalfEmptyVans() {
        List<Stop> stops =
                fiveCellsOf(60).stream().map(stop -> stop.withWork(1, 1)).toList();

        assertAllServedWithOneCellSplit(Town.day(stops, vans(100, 100, 100, 100)));
    }

    @Test
    void aCellIsSplitWhereShiftsOrWindowsAreTheLimit() {
        List<Stop> stops = fiveCellsOf(12);
        List<Stop> early = stops.stream()
                .map(stop -> stop.withWindow(new Window(480, 680)))
                .toList();

        assertAllServedWithOneCellSplit(Town.day(stops, Town.drivers(4, 220)));
        assertAllServedWithOneCellSplit(Town.day(early, Town.drivers(4, 600)));
    }

    @Test
    void aCoreCellMakesWayForAStopThatOnlyItsOwnerCanServe() {
        List<Stop> stops = List.of(
                Town.stop("own", "A", 5, 0, 5).withWork(5, 4),
                Town.stop("bulky", "B", 0, 5, 5).withWork(5, 9));
        var cores = new Territories(Map.of("A", "d1"), List.of(), 0.5);

        for (boolean improve : List.of(true, false)) {
            Plan plan = Town.plan(Town.day(stops, vans(10, 5)), new PlanOptions(Policy.CORE, improve, 1, cores));

            assertThat(Town.driverByStop(plan)).isEqualTo(Map.of("own", "d2", "bulky", "d1"));
            assertThat(plan.releasedCells()).containsExactly("A");
        }
    }

    @Test
    void noPlanLeavesOverMoreThanBruteForceWithFreeSplitting() {
        int needingASplit = 0;
        for (long seed = 0; seed < 150; seed++) {
            var random = new SplittableRandom(seed);
            Day day = tightDay(random);
            var options =
                    new PlanOptions(Policy.values()[random.nextInt(3)], random.nextInt(4) > 0, seed, Territories.NONE);

            Plan plan = Town.plan(day, options);

            BruteForce.Outcome best = new BruteForce(day).best();
            assertArrayEquals(
                    best.missingPriorities(), BruteForce.Outcome.of(plan).missingPriorities(), "seed " + seed);
            if (options.improve()) {
                assertEquals(best.splitCells(), plan.splitCells().size(), "seed " + seed);
            }
            needingASplit += best.splitCells() > 0 ? 1 : 0;
        }
        assertThat(needingASplit).isGreaterThan(40);
    }

    @Test
    void aReplanNeverDropsAServedStopForANewOneOfTheSamePriority() {
        List<Itinerary> earlier = List.of(new Itinerary("d1", List.of("east", "north")));
        for (int priority = -1; priority <= 1; priority++) {
            List<Stop> stops = List.of(
                    Town.stop("east", "A", 5, 0, 5),
                    Town.stop("north", "B", 0, 5, 5),
                    Town.stop("new", "A", 4, 0, 5).withPriority(priority));
            for (Policy policy : Policy.values()) {
                for (boolean improve : List.of(true, false)) {
                    Plan plan = Town.plan(
                            Town.day(stops, vans(2)),
                            new PlanOptions(policy, improve, 1, Territories.NONE, Pins.NONE, earlier));

                    assertEquals(priority > 0, Town.driverByStop(plan).containsKey("new"));
                    assertThat(plan.unassigned()).hasSize(1);
                }
            }
        }
    }

    @Test
    void newStopsNeverPushOutServedOnesOnRandomDays() {
        for (long seed = 0; seed < 60; seed++) {
            var random = new SplittableRandom(seed);
            Day drawn = RandomDays.of(random, random.nextInt(8, 25), random.nextInt(1, 4));
            List<Stop> stops =
                    drawn.stops().stream().map(stop -> stop.withPriority(0)).toList();
            var policy = Policy.values()[random.nextInt(3)];
            Plan first = Town.plan(
                    drawn.withStops(stops.subList(0, stops.size() - 5), drawn.travel()),
                    new PlanOptions(policy, random.nextBoolean(), seed, Territories.NONE));
            List<Itinerary> earlier =
                    first.routes().stream().map(Route::itinerary).toList();

            Plan second = Town.plan(
                    drawn.withStops(stops, drawn.travel()),
                    new PlanOptions(policy, random.nextBoolean(), seed, Territories.NONE, Pins.NONE, earlier));

            assertThat(Town.driverByStop(second).keySet())
                    .as("seed " + seed)
                    .containsAll(Town.driverByStop(first).keySet());
        }
    }

    @Test
    void aReserveGetsARouteOnlyWhenTheOthersCannotDoWithoutThem() {
        List<Stop> stops = Town.all(Town.cell("E", 15, 10, 0), Town.cell("W", 15, -10, 0));
        var levels = PerformanceMatrix.of(List.of(new Level("E", "d1", 0.9)));
        for (Policy policy : Policy.values()) {
            for (boolean improve : List.of(true, false)) {
                var options = new PlanOptions(policy, improve, 1, Territories.NONE.withReserves(Set.of("d1")));

                Plan ample = Town.plan(Town.day(stops, Town.drivers(3, 200)).withLevels(levels), options);
                Plan tight = Town.plan(Town.day(stops, Town.drivers(2, 200)).withLevels(levels), options);

                assertThat(ample.routes())
                        .extracting(route -> route.driver().id())
                        .containsExactly("d2", "d3");
                assertThat(tight.unassigned()).isEmpty();
            }
        }
    }

    @Test
    void aBreakThatLeavesNoTimeIsTheReason() {
        var lunch = new Break(30, new Window(720, 735));
        List<Driver> drivers = List.of(new Driver("d1", 480, 480, 0, NO_LIMIT, lunch));
        Stop stop = Town.stop("long", "A", 5, 0, 90);

        assertEquals(Reason.BREAK_IN_THE_WAY, reason(stop.withWindow(new Window(690, 700)), drivers, Pins.NONE));
        assertEquals(Reason.BREAK_IN_THE_WAY, reason(stop.withWork(460, 1), drivers, Pins.NONE));
        assertEquals(Reason.WINDOW_UNREACHABLE, reason(stop.withWindow(new Window(400, 482)), drivers, Pins.NONE));
    }

    @Test
    void aDriverIsCalledBusyOnlyIfTheyCouldServeTheStopAlone() {
        List<Driver> drivers = List.of(new Driver("small", 480, 480, 5), new Driver("big", 480, 60, 50));
        Stop near = Town.stop("s", "A", 5, 0, 5).withWork(5, 20);
        Stop far = Town.stop("s", "A", 50, 0, 5).withWork(5, 20);

        assertEquals(Reason.NO_DRIVER_SUITS, reason(far, drivers, Pins.NONE));
        assertEquals(Reason.NO_DRIVER_SUITS, reason(near, drivers, new Pins(Map.of("A", "small"), Map.of())));
    }

    private static Reason reason(Stop stop, List<Driver> drivers, Pins pins) {
        var options = new PlanOptions(Policy.ADAPTIVE, true, 1, Territories.NONE, pins, List.of());
        return Town.plan(Town.day(List.of(stop), drivers), options)
                .unassigned()
                .get(0)
                .reason();
    }

    private static void assertAllServedWithOneCellSplit(Day day) {
        for (Plan plan : Town.everyWay(day)) {
            assertThat(plan.unassigned()).isEmpty();
            assertThat(plan.splitCells()).hasSize(1);
        }
    }

    private static List<Stop> fiveCellsOf(int stops) {
        return IntStream.range(0, 5)
                .mapToObj(cell -> Town.cell("c" + cell, stops, 5 * Math.cos(cell), 5 * Math.sin(cell)))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Driver> vans(double... capacities) {
        return IntStream.range(0, capacities.length)
                .mapToObj(van -> new Driver("d" + (van + 1), 480, 480, capacities[van]))
                .toList();
    }

    /** Up to six stops in up to three cells, and two or three drivers whose vans, shifts or both barely hold them. */
    private static Day tightDay(SplittableRandom random) {
        int cells = random.nextInt(1, 4);
        boolean windows = random.nextInt(3) == 0;
        boolean priorities = random.nextInt(4) == 0;
        List<Stop> stops = new ArrayList<>();
        for (int count = random.nextInt(4, 7); stops.size() < count; ) {
            double opens = random.nextDouble(480, 540);
            stops.add(Town.with(
                    Town.stop(
                            "s" + stops.size(),
                            "c" + random.nextInt(cells),
                            random.nextDouble(-8, 8),
                            random.nextDouble(-8, 8),
                            random.nextDouble(10, 40)),
                    random.nextInt(1, 6),
                    windows && random.nextBoolean() ? new Window(opens, opens + 30) : Window.ANY_TIME,
                    priorities ? random.nextInt(2) : 0));
        }
        double[] shares = random.doubles(random.nextInt(2, 4), 0.5, 1.5).toArray();
        double scale = random.nextDouble(0.9, 1.3) / Arrays.stream(shares).sum();
        double load = stops.stream().mapToDouble(Stop::size).sum() * scale;
        double minutes =
                stops.stream().mapToDouble(stop -> stop.serviceMinutes() + 10).sum() * scale;
        int limit = random.nextInt(3);
        return Town.day(
                stops,
                IntStream.range(0, shares.length)
                        .mapToObj(driver -> new Driver(
                                "d" + driver,
                                480,
                                limit == 0 ? 480 : minutes * shares[driver],
                                limit == 1 ? NO_LIMIT : Math.round(load * shares[driver])))
                        .toList());
    }
}
