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
import java.util.function.Function;
import java.util.stream.IntStream;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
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
    /** A busier cell stands as several stops, so that it can be split if it passes a shift or a van. */
    private static final double MOST_STOPS_AS_ONE = 20;

    private final DesignProblem problem;
    private final Region region;
    private final long seed;
    private final int[] cells;

    WarmStartSimulation(DesignProblem problem, Region region, long seed) {
        this.problem = problem;
        this.region = region;
        this.seed = seed;
        cells = region.select(region::isServed);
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

    /** What one cell asks of one day. */
    private record Work(double stops, double minutes, double size) {}

    /** About the most heap that each thread takes. */
    long bytesPerRun() {
        int stops = lastDaysWithDemand().stream()
                .mapToInt(day -> Arrays.stream(cells)
                        .map(cell -> parts(region.demand(cell).dailyStops()[day]))
                        .sum())
                .reduce(cells.length, Math::max);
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
        Day opening = openingDay();
        List<Day> days = lastDaysWithDemand().stream().map(this::pastDay).toList();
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
        for (int cell : cells) {
            Arrays.stream(region.demand(cell).dailyStops())
                    .filter(stops -> stops > 0)
                    .average()
                    .ifPresent(mean -> usual.put(region.id(cell), mean));
        }
        return usual;
    }

    private List<Integer> lastDaysWithDemand() {
        List<Integer> days = IntStream.range(0, region.demand(0).dailyStops().length)
                .filter(day -> Arrays.stream(cells)
                        .anyMatch(cell -> region.demand(cell).dailyStops()[day] > 0))
                .boxed()
                .toList();
        return days.subList(Math.max(0, days.size() - DAYS), days.size());
    }

    /** It gives every cell a driver. */
    private Day openingDay() {
        return day(cell -> new Work(
                OPENING_SHARE * cell.meanStops(), OPENING_SHARE * cell.meanMinutes(), OPENING_SHARE * cell.meanSize()));
    }

    private Day pastDay(int day) {
        return day(cell -> new Work(cell.dailyStops()[day], cell.dailyMinutes()[day], cell.dailySize()[day]));
    }

    private static int parts(double stops) {
        return (int) Math.ceil(stops / MOST_STOPS_AS_ONE);
    }

    private Day day(Function<CellDemand, Work> workOf) {
        List<Stop> stops = new ArrayList<>();
        IntStream.Builder cellOfStop = IntStream.builder();
        for (int cell : cells) {
            CellDemand demand = region.demand(cell);
            Work work = workOf.apply(demand);
            int parts = parts(work.stops());
            for (int part = 0; part < parts; part++) {
                cellOfStop.add(cell);
                stops.add(new Stop(
                        "s" + stops.size(), demand.centre(), demand.id(), work.minutes() / parts, work.size() / parts));
            }
        }
        return new Day(
                stops,
                problem.drivers(),
                region.travelAmong(cellOfStop.build().toArray()),
                problem.costs(),
                problem.levels());
    }
}
