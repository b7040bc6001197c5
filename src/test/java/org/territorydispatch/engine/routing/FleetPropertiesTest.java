package org.territorydispatch.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

class FleetPropertiesTest {
    @Test
    void noPlanExceedsALimitUnderAnyOptions() {
        int reloads = 0;
        int late = 0;
        for (long seed = 0; seed < 200; seed++) {
            var random = new SplittableRandom(seed);
            Day day = RandomFleets.of(random, random.nextInt(1, 25), random.nextInt(1, 5));
            day = random.nextInt(4) == 0 ? day.withCosts(day.costs().withSplitCellMinutes(random.nextDouble(10))) : day;
            PlanOptions options = options(day, random);
            Plan plan = plan(day, options, 400);
            PlanChecker.check(day, plan, "seed " + seed);
            List<Itinerary> earlier =
                    plan.routes().stream().map(Route::itinerary).toList();
            Plan again = plan(day, options.withEarlier(earlier).withKeepOrder(random.nextBoolean()), 200);
            PlanChecker.check(day, again, "replan, seed " + seed);
            reloads += plan.routes().stream()
                    .mapToInt(route -> route.reloads().size())
                    .sum();
            late += (int) plan.routes().stream()
                    .flatMap(route -> route.calls().stream())
                    .filter(call -> call.lateMinutes() > 0)
                    .count();
        }
        assertThat(reloads).isGreaterThan(25);
        assertThat(late).isGreaterThan(5);
    }

    @Test
    void theTiniestDaysGetTheirBestPlan() {
        for (long seed = 0; seed < 200; seed++) {
            var random = new SplittableRandom(seed);
            Day given = RandomFleets.of(random, random.nextInt(1, 5), random.nextInt(1, 3));
            // Without cells or a van under way, the search steers by a plan's cost alone.
            Day day = given.withStops(
                            given.stops().stream()
                                    .map(stop -> stop.withCell(null))
                                    .toList(),
                            given.travel())
                    .withDrivers(given.drivers().stream()
                            .map(driver -> driver.withVehicle(driver.vehicle().withUnderWay(null)))
                            .toList());
            var found = BruteForce.Outcome.of(
                    plan(day, new PlanOptions(Policy.ADAPTIVE, true, seed, Territories.NONE), 1500));
            var best = new BruteForce(day).best();
            assertArrayEquals(best.missingPriorities(), found.missingPriorities(), "seed " + seed);
            assertEquals(best.cost(), found.cost(), 1e-4, "seed " + seed);
        }
    }

    private static PlanOptions options(Day day, SplittableRandom random) {
        var territories = new Territories(Map.of("c0", "d0", "c1", "d1", "c2", "d0"), List.of(), 0.5);
        Map<String, Double> usual =
                day.stops().stream().collect(Collectors.toMap(Stop::id, stop -> random.nextDouble(480, 700)));
        return new PlanOptions(
                        Policy.values()[random.nextInt(3)], random.nextInt(3) > 0, random.nextLong(), territories)
                .withPins(random.nextInt(3) == 0 ? new Pins(Map.of("c1", "d0"), Map.of("s0", "d0")) : Pins.NONE)
                .withBalance(random.nextBoolean() ? 0 : random.nextDouble())
                .withMinDrivers(random.nextBoolean() ? 0 : random.nextInt(6))
                .withHours(random.nextBoolean() ? Hours.NONE : new Hours(usual, 0.02));
    }

    private static Plan plan(Day day, PlanOptions options, int iterations) {
        return Planner.plan(day, options, Budget.ofIterations(iterations, 1), Progress.NONE);
    }
}
