package org.territorydispatch.engine.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Simulation;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.support.Progress;

/**
 * What it costs when one driver calls in sick for one day. Each day is planned, and then replanned without each of its
 * drivers in turn. Replanning keeps most routes, so the difference is the absence's and not the luck of a new search.
 */
public final class AbsenceCosts {
    /** A day is planned and replanned this often first, until more search no longer passes for a gain from an absence. */
    public static final int SETTLING_PLANS = 3;

    /**
     * Means over the days on which the driver had a route.
     *
     * @param cost minutes, together with the prices of drivers, overtime and kilometres
     */
    public record Cost(
            String driver,
            int days,
            double cost,
            double minutes,
            double overtimeMinutes,
            double unassigned,
            double drivers) {}

    /** @param costs by the stops left over and then by cost, the dearest first */
    public record Ranking(int days, List<Cost> costs) {}

    private final Planning planning;
    private final List<Map<String, Cost>> byDay = new ArrayList<>();

    private AbsenceCosts(Planning planning) {
        this.planning = planning;
    }

    /** Finishing early keeps the days that are complete, and at least the first. */
    public static Ranking rank(Scenario scenario, long seed, Planning planning, Progress progress) {
        var study = new AbsenceCosts(planning);
        int days = Simulation.run(
                        scenario,
                        List.of(new Strategy(SimulatedPolicy.ADAPTIVE, true)),
                        seed,
                        (run, at, day, options, step) -> study.plan(day, options, step),
                        progress)
                .get(0)
                .days()
                .size();
        Map<String, List<Cost>> byDriver = new TreeMap<>();
        study.byDay.stream()
                .limit(days)
                .forEach(day ->
                        day.forEach((driver, cost) -> byDriver.computeIfAbsent(driver, first -> new ArrayList<>())
                                .add(cost)));
        return new Ranking(
                days,
                byDriver.values().stream()
                        .map(AbsenceCosts::mean)
                        .sorted(Comparator.comparingDouble(Cost::unassigned)
                                .thenComparingDouble(Cost::cost)
                                .reversed())
                        .toList());
    }

    static Day without(Day day, Set<String> absent) {
        return day.withDrivers(day.drivers().stream()
                .filter(driver -> !absent.contains(driver.id()))
                .toList());
    }

    /** The options for changing this plan. */
    static PlanOptions basedOn(Plan plan, PlanOptions options) {
        List<Itinerary> earlier = plan.routes().stream().map(Route::itinerary).toList();
        return options.withEarlier(earlier);
    }

    private Plan plan(Day day, PlanOptions options, Progress progress) {
        int steps = SETTLING_PLANS + day.drivers().size();
        Plan usual = planning.plan(day, options, progress.step(0, steps));
        for (int step = 1; step < SETTLING_PLANS; step++) {
            usual = planning.plan(day, basedOn(usual, options), progress.step(step, steps));
        }
        Map<String, Cost> costs = new HashMap<>();
        for (Route route : usual.routes()) {
            if (progress.finishRequested() && !byDay.isEmpty()) {
                break;
            }
            String driver = route.driver().id();
            Plan without = planning.plan(
                    without(day, Set.of(driver)),
                    basedOn(usual, options),
                    progress.step(SETTLING_PLANS + costs.size(), steps));
            costs.put(
                    driver,
                    new Cost(
                            driver,
                            1,
                            without.cost() - usual.cost(),
                            without.durationMinutes() - usual.durationMinutes(),
                            without.overtimeMinutes() - usual.overtimeMinutes(),
                            without.unassigned().size() - usual.unassigned().size(),
                            without.routes().size() - usual.routes().size()));
        }
        byDay.add(costs);
        return usual;
    }

    private static Cost mean(List<Cost> days) {
        return new Cost(
                days.get(0).driver(),
                days.size(),
                mean(days, Cost::cost),
                mean(days, Cost::minutes),
                mean(days, Cost::overtimeMinutes),
                mean(days, Cost::unassigned),
                mean(days, Cost::drivers));
    }

    private static double mean(List<Cost> days, ToDoubleFunction<Cost> figure) {
        return days.stream().mapToDouble(figure).average().orElse(0);
    }
}
