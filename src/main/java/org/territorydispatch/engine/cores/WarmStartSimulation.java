package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.support.Workers;

/**
 * Plays the last days of the history under a design, on whole cells, to see where drivers settle. Real plans can then
 * start from there, and not from whatever their first day happens to need.
 */
final class WarmStartSimulation {
    private static final int DAYS = 10;
    private static final int ITERATIONS_PER_STOP = 30;
    /** Where drivers settle depends on chance and on the order of the days, so the cheapest of these counts. */
    private static final int RUNS = 4;
    /** Each run opens with a made-up day, on which every cell has this share of its mean demand. */
    private static final double OPENING_SHARE = 0.9;

    private final DesignProblem problem;
    private final Region region;
    private final long seed;
    private final Day opening;
    private final List<Day> days;

    WarmStartSimulation(DesignProblem problem, Region region, long seed) {
        this.problem = problem;
        this.region = region;
        this.seed = seed;
        var source = new SimulatedDays(problem, region);
        opening = source.meanDay(OPENING_SHARE);
        days = source.latest(DAYS).stream().map(source::pastDay).toList();
    }

    /** @param shareOfDays by driver, the share of the days on which they had a route */
    record Result(Outlook outlook, Map<String, Double> shareOfDays) {}

    /** @param daysByDriver by cell */
    private record Run(
            boolean complete,
            int unserved,
            double cost,
            Map<String, Map<String, Integer>> daysByDriver,
            Map<String, Double> shareOfDays) {}

    /** About the most heap that each thread takes. */
    long bytesPerRun() {
        int stops = days.stream()
                .mapToInt(day -> day.stops().size())
                .reduce(opening.stops().size(), Math::max);
        return Planner.bytesNeeded(stops, problem.drivers().size(), 1);
    }

    /** A fixed cell's usual driver is its owner. Asked to finish early, it goes by the runs that are complete. */
    Result run(Map<String, String> owners, Set<String> fixedCells, int threads, Progress progress) {
        Map<String, Double> usualStops = usualStops();
        var territories = new Territories(
                owners,
                List.of(),
                Territories.DEFAULT_CONSISTENCY,
                0,
                new Outlook(Map.of(), usualStops),
                problem.curve());
        PerformanceMatrix levels = handedOver(owners);
        int count = Math.min(RUNS, days.size());
        Run[] runs = new Run[count];
        long[] seeds = new SplittableRandom(seed).longs(count).toArray();
        List<Progress> steps = progress.sideBySide(count);
        try (var workers = new Workers(threads)) {
            workers.forEach(count, at -> {
                List<Day> turned = new ArrayList<>(days);
                Collections.rotate(turned, -at * days.size() / count);
                turned.add(0, opening);
                runs[at] = play(turned, territories, levels, seeds[at], steps.get(at));
            });
        }
        Map<String, Map<String, Double>> usualDrivers = new HashMap<>();
        Map<String, Double> shareOfDays = new HashMap<>();
        Arrays.stream(runs)
                .filter(Run::complete)
                .min(Comparator.comparingInt(Run::unserved).thenComparingDouble(Run::cost))
                .ifPresent(best -> {
                    best.daysByDriver().forEach((cell, counts) -> usualDrivers.put(cell, shares(counts)));
                    shareOfDays.putAll(best.shareOfDays());
                });
        usualDrivers.replaceAll((cell, shares) ->
                fixedCells.contains(cell) && owners.containsKey(cell) ? Map.of(owners.get(cell), 1.0) : shares);
        return new Result(new Outlook(usualDrivers, usualStops), shareOfDays);
    }

    private Run play(
            List<Day> days, Territories start, PerformanceMatrix startLevels, long runSeed, Progress progress) {
        Territories territories = start;
        PerformanceMatrix levels = startLevels;
        Map<String, Map<String, Integer>> daysByDriver = new HashMap<>();
        Map<String, Double> shareOfDays = new HashMap<>();
        int unserved = 0;
        double cost = 0;
        for (int at = 0; at < days.size() && !progress.finishRequested(); at++) {
            Day day = days.get(at).withLevels(levels);
            Plan plan = Planner.plan(
                    day,
                    new PlanOptions(Policy.ADAPTIVE, true, runSeed, territories),
                    Budget.ofIterations((long) ITERATIONS_PER_STOP * day.stops().size(), 1),
                    progress.step(at, days.size()));
            unserved += plan.unassigned().size();
            cost += plan.routes().stream().mapToDouble(Route::cost).sum();
            Set<Visit> visits = plan.visits();
            visits.stream()
                    .map(Visit::driver)
                    .distinct()
                    .forEach(driver -> shareOfDays.merge(driver, 1.0, Double::sum));
            territories = territories.after(visits);
            levels = levels.after(visits, problem.curve());
            visits.forEach(visit -> daysByDriver
                    .computeIfAbsent(visit.cell(), cell -> new HashMap<>())
                    .merge(visit.driver(), 1, Integer::sum));
        }
        shareOfDays.replaceAll((driver, count) -> count / days.size());
        return new Run(!progress.finishRequested(), unserved, cost, daysByDriver, shareOfDays);
    }

    private static Map<String, Double> shares(Map<String, Integer> daysByDriver) {
        double total =
                daysByDriver.values().stream().mapToInt(Integer::intValue).sum();
        Map<String, Double> shares = new HashMap<>();
        daysByDriver.forEach((driver, days) -> shares.put(driver, days / total));
        return shares;
    }

    /** The present levels, less what others know of each core, so that the simulation does not bring back an earlier design. */
    private PerformanceMatrix handedOver(Map<String, String> owners) {
        return PerformanceMatrix.of(problem.levels().levels().stream()
                .filter(level -> level.driver().equals(owners.getOrDefault(level.cell(), level.driver())))
                .toList());
    }

    private Map<String, Double> usualStops() {
        Map<String, Double> usual = new HashMap<>();
        for (int cell : region.select(region::isServed)) {
            Arrays.stream(region.demand(cell).dailyStops())
                    .filter(stops -> stops > 0)
                    .average()
                    .ifPresent(mean -> usual.put(region.id(cell), mean));
        }
        return usual;
    }
}
