package org.territorydispatch.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Renumbered;

class PlannerPropertiesTest {
    private static final double SLACK = 1e-5;

    @Test
    void noPlanBreaksAConstraintUnderAnyPolicy() {
        for (long seed = 0; seed < 400; seed++) {
            var random = new SplittableRandom(seed);
            Day day = RandomDays.of(random, random.nextInt(40), random.nextInt(1, 7));
            PlanOptions options = randomOptions(random, day, List.of());
            Plan plan = Planner.plan(day, options, Budget.ofIterations(400, 1), Progress.NONE);
            check(day, options, plan, "seed " + seed);
            if (seed % 4 == 0) {
                options = randomOptions(
                        random,
                        day,
                        plan.routes().stream().map(Route::itinerary).toList());
                plan = Planner.plan(day, options, Budget.ofIterations(200, 1), Progress.NONE);
                check(day, options, plan, "replanning seed " + seed);
            }
        }
    }

    @Test
    void theTiniestDaysArePlannedAsBruteForceWould() {
        int compared = 0;
        for (long seed = 0; seed < 150; seed++) {
            var random = new SplittableRandom(seed);
            Day day = RandomDays.of(random, random.nextInt(1, 6), random.nextInt(1, 4));
            var bruteForce = new BruteForce(day);
            var options = new PlanOptions(Policy.ADAPTIVE, true, seed, Territories.NONE);
            Plan plan = Planner.plan(day, options, Budget.ofIterations(6000, 1), Progress.NONE);
            if (day.stops().stream().map(Stop::cell).filter(Objects::nonNull).allMatch(bruteForce::fitsOneDriver)) {
                BruteForce.Outcome best = bruteForce.best();
                assertArrayEquals(
                        best.missingPriorities(), BruteForce.Outcome.of(plan).missingPriorities(), "seed " + seed);
                assertEquals(best.splitCells(), plan.splitCells().size(), "seed " + seed);
                assertEquals(best.cost(), plan.cost(), SLACK, "seed " + seed);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(75);
    }

    @Test
    void aSeedAndIterationsGiveOnePlanWhateverTheThreadsOrRowOrder() {
        for (long seed = 0; seed < 4; seed++) {
            var random = new SplittableRandom(seed);
            Day day = RandomDays.of(random, seed == 0 ? 30 : 400, 60);
            var options = new PlanOptions(Policy.ADAPTIVE, true, seed, Territories.NONE);
            Plan one = Planner.plan(day, options, Budget.ofIterations(4000, 1), Progress.NONE);
            Plan other = Planner.plan(shuffled(day, seed), options, Budget.ofIterations(4000, 5), Progress.NONE);
            assertThat(other.routes()).as("seed " + seed).containsExactlyInAnyOrderElementsOf(one.routes());
            assertEquals(4000, other.iterations());
        }
    }

    private static Day shuffled(Day day, long seed) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, day.stops().size()).boxed().toList());
        List<Driver> drivers = new ArrayList<>(day.drivers());
        Collections.shuffle(order, new Random(seed));
        Collections.shuffle(drivers, new Random(seed));
        var travel = Renumbered.among(
                day.travel(), order.stream().mapToInt(Integer::intValue).toArray());
        return new Day(order.stream().map(day.stops()::get).toList(), drivers, travel, day.costs(), day.levels());
    }

    private static PlanOptions randomOptions(SplittableRandom random, Day day, List<Itinerary> earlier) {
        Map<String, String> owners = new HashMap<>();
        Map<String, String> cellPins = new HashMap<>();
        Map<String, String> stopPins = new HashMap<>();
        int drivers = day.drivers().size();
        boolean pins = random.nextBoolean();
        for (Stop stop : day.stops()) {
            if (stop.cell() != null && random.nextBoolean()) {
                owners.put(stop.cell(), "d" + random.nextInt(drivers + 1));
            }
            if (pins && random.nextInt(8) == 0) {
                boolean wholeCell = stop.cell() != null && random.nextBoolean();
                (wholeCell ? cellPins : stopPins)
                        .put(wholeCell ? stop.cell() : stop.id(), "d" + random.nextInt(drivers));
            }
        }
        return new PlanOptions(
                Policy.values()[random.nextInt(3)],
                random.nextBoolean(),
                random.nextLong(),
                new Territories(owners, List.of(), random.nextDouble()),
                new Pins(cellPins, stopPins),
                earlier);
    }

    /** Follows the plan's own times leg by leg, sharing no code with the cost function. */
    private static void check(Day day, PlanOptions options, Plan plan, String label) {
        List<Stop> held =
                new ArrayList<>(plan.unassigned().stream().map(Unassigned::stop).toList());
        for (Route route : plan.routes()) {
            route.calls().forEach(call -> held.add(call.stop()));
            checkTimes(day, route, label);
            assertTrue(
                    route.calls().stream()
                                    .mapToDouble(call -> call.stop().size())
                                    .sum()
                            <= route.driver().capacity(),
                    label);
            for (Route.Call call : route.calls()) {
                String cell = call.stop().cell();
                String cellPin = options.pins().driverByCell().get(cell);
                String pin =
                        options.pins().driverByStop().getOrDefault(call.stop().id(), cellPin);
                assertTrue(pin == null || pin.equals(route.driver().id()), label);
            }
        }
        assertThat(held).as(label).containsExactlyInAnyOrderElementsOf(day.stops());
        assertThat(plan.routes()).as(label).extracting(Route::driver).doesNotHaveDuplicates();
    }

    private static void checkTimes(Day day, Route route, String label) {
        Driver driver = route.driver();
        double now = route.departureMinute();
        assertTrue(now >= driver.shiftStartMinute(), label);
        double breakStart = route.breakStartMinute().orElse(Double.NaN);
        int here = 0;
        double level = route.calls().get(0).level();
        for (int at = 0; at <= route.calls().size(); at++) {
            Route.Call call = at < route.calls().size() ? route.calls().get(at) : null;
            int next = call == null ? 0 : day.stops().indexOf(call.stop()) + 1;
            double start = call == null ? route.departureMinute() + route.durationMinutes() : call.startMinute();
            double needed = level * day.travel().minutes(here, next);
            if (breakStart < start - SLACK) {
                assertTrue(
                        now <= breakStart + SLACK && breakStart + driver.rest().minutes() <= start + SLACK, label);
                assertTrue(within(driver.rest().start(), breakStart), label);
                needed += driver.rest().minutes();
                breakStart = Double.NaN;
            }
            assertTrue(now + needed <= start + SLACK, label);
            now = start;
            if (call != null) {
                assertTrue(within(call.stop().window(), start), label);
                level = day.levels().level(call.stop().cell(), driver.id());
                now += level * call.stop().serviceMinutes();
            }
            here = next;
        }
        assertTrue(now <= driver.latestReturnMinute() + SLACK, label);
        Break rest = driver.rest();
        if (rest != null
                && route.departureMinute() <= rest.start().startMinute()
                && now > rest.start().endMinute() + SLACK) {
            assertTrue(route.breakStartMinute().isPresent(), label);
        }
    }

    private static boolean within(Window window, double minute) {
        return minute >= window.startMinute() - SLACK && minute <= window.endMinute() + SLACK;
    }
}
