package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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

/**
 * Plays the last days of the history under a design, on whole cells, to see where drivers settle. Real plans can then
 * start from there, and not from whatever their first day happens to need.
 */
final class Rehearsal {
    private static final int DAYS = 16;
    private static final int ITERATIONS_PER_STOP = 50;
    /** Where drivers settle depends on the first day, so each run starts on another, and the cheapest counts. */
    private static final int RUNS = 2;
    /** A busier cell stands as several stops, so that it can be split if it passes a shift or a van. */
    private static final double MOST_STOPS_AS_ONE = 20;

    private final DesignProblem problem;
    private final Region region;
    private final long seed;
    private final int[] cells;

    Rehearsal(DesignProblem problem, Region region, long seed) {
        this.problem = problem;
        this.region = region;
        this.seed = seed;
        cells = region.select(region::isServed);
    }

    /** @param daysByDriver by cell */
    private record Run(int unserved, double cost, Map<String, Map<String, Integer>> daysByDriver) {}

    /** A fixed cell's usual driver is its owner. Asked to finish early, it goes by the runs that are complete. */
    Outlook outlook(Map<String, String> owners, Set<String> fixedCells, Progress progress) {
        Map<String, Double> usualStops = usualStops();
        var territories = new Territories(
                owners, List.of(), Territories.DEFAULT_CONSISTENCY, 0, new Outlook(Map.of(), usualStops));
        List<Integer> days = lastDaysWithDemand();
        List<Run> runs = new ArrayList<>();
        int count = Math.min(RUNS, days.size());
        for (int at = 0; at < count; at++) {
            List<Integer> turned = new ArrayList<>(days);
            Collections.rotate(turned, -at * days.size() / count);
            play(turned, territories, progress.step(at, count)).ifPresent(runs::add);
        }
        Map<String, String> usualDrivers = new HashMap<>();
        runs.stream()
                .min(Comparator.comparingInt(Run::unserved).thenComparingDouble(Run::cost))
                .ifPresent(best ->
                        best.daysByDriver().forEach((cell, counts) -> usualDrivers.put(cell, mostFrequent(counts))));
        usualDrivers.replaceAll(
                (cell, driver) -> fixedCells.contains(cell) ? owners.getOrDefault(cell, driver) : driver);
        return new Outlook(usualDrivers, usualStops);
    }

    private Optional<Run> play(List<Integer> days, Territories start, Progress progress) {
        Territories territories = start;
        PerformanceMatrix levels = handedOver(start.coreOwners());
        Map<String, Map<String, Integer>> daysByDriver = new HashMap<>();
        int unserved = 0;
        double cost = 0;
        for (int at = 0; at < days.size() && !progress.finishRequested(); at++) {
            Day day = day(days.get(at), levels);
            Plan plan = Planner.plan(
                    day,
                    new PlanOptions(Policy.ADAPTIVE, true, seed, territories),
                    Budget.ofIterations((long) ITERATIONS_PER_STOP * day.stops().size(), 1),
                    progress.step(at, days.size()));
            unserved += plan.unassigned().size();
            cost += plan.routes().stream().mapToDouble(Route::cost).sum();
            Set<Visit> visits = plan.visits();
            territories = territories.after(visits);
            levels = levels.after(visits, problem.curve());
            visits.forEach(visit -> daysByDriver
                    .computeIfAbsent(visit.cell(), cell -> new TreeMap<>())
                    .merge(visit.driver(), 1, Integer::sum));
        }
        return progress.finishRequested() ? Optional.empty() : Optional.of(new Run(unserved, cost, daysByDriver));
    }

    private static String mostFrequent(Map<String, Integer> daysByDriver) {
        return Collections.max(daysByDriver.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    /** The present levels, less what others know of each core, lest the rehearsal bring back an earlier design. */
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

    private Day day(int day, PerformanceMatrix levels) {
        List<Stop> stops = new ArrayList<>();
        IntStream.Builder cellOfStop = IntStream.builder();
        for (int cell : cells) {
            CellDemand demand = region.demand(cell);
            int parts = (int) Math.ceil(demand.dailyStops()[day] / MOST_STOPS_AS_ONE);
            for (int part = 0; part < parts; part++) {
                cellOfStop.add(cell);
                stops.add(new Stop(
                        "s" + stops.size(),
                        demand.centre(),
                        demand.id(),
                        demand.dailyMinutes()[day] / parts,
                        demand.dailySize()[day] / parts));
            }
        }
        return new Day(
                stops, problem.drivers(), region.travelAmong(cellOfStop.build().toArray()), problem.costs(), levels);
    }
}
