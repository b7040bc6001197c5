package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.learning.internal.VisitTally;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/**
 * Plays the last days of the history under a design, on whole cells, to see where drivers settle. Real plans can then
 * start from there, and not from whatever their first day happens to need.
 */
final class WarmStartSimulation {
    /** More days tell more than a longer search of each. */
    private static final int DAYS = 16;

    private static final int ITERATIONS_PER_STOP = 8;
    /** On this share of the days drivers are still learning their areas, and need more help than they will later. */
    private static final double SETTLING_SHARE = 0.25;
    /**
     * Each run opens with a made-up day, on which every cell has one of these shares of its mean demand. The busier one
     * leaves more room on each route but may take a driver more, so the run that scores best counts.
     */
    private static final List<Double> OPENING_SHARES = List.of(0.88, 0.92);
    /** With more core areas, one driver more or less matters little, and the first run is enough. */
    private static final int MOST_CORES_FOR_ALL_RUNS = 40;
    /** The made-up day decides who goes where, and later days change little of it, so it gets a longer search. */
    private static final int OPENING_ITERATIONS_PER_STOP = 120;
    /** It also gets even routes, so that each has room of its own for a busy day. */
    private static final double OPENING_BALANCE = 0.22;
    /** Lower than the dial of real plans, so that drivers can still leave the places that the first days gave them. */
    private static final double CONSISTENCY = 0.2;

    /** What a run's cost would rise by if no cell kept its driver: about what real plans pay for a known face. */
    private static final double INCONSISTENCY_SHARE = 0.12;

    private final DesignProblem problem;
    private final Region region;
    private final long seed;

    WarmStartSimulation(DesignProblem problem, Region region, long seed) {
        this.problem = problem;
        this.region = region;
        this.seed = seed;
    }

    /** @param shareOfDays by driver, the share of the settled days on which they had a route */
    record Result(Outlook outlook, Map<String, Double> shareOfDays) {}

    /**
     * @param days the visits of each, the made-up one first
     * @param cost of the real days
     */
    private record Run(List<Set<Visit>> days, int unserved, double cost) {
        /** Lower is better. */
        double score() {
            double consistency = VisitTally.of(days.stream().skip(1).toList()).shareOfMostFrequent(1);
            return cost * (1 + INCONSISTENCY_SHARE * (1 - consistency));
        }
    }

    /** A fixed cell's usual driver is its owner. Without a history, or if asked to finish before a run is complete, it names no driver. */
    Result run(Map<String, String> owners, Set<String> fixedCells, int threads, Progress progress) {
        Map<String, Double> usualStops = usualStops();
        var outlook = new Outlook(Map.of(), usualStops);
        int runs = Set.copyOf(owners.values()).size() > MOST_CORES_FOR_ALL_RUNS ? 1 : OPENING_SHARES.size();
        List<Set<Visit>> days = IntStream.range(0, runs)
                .mapToObj(run -> play(owners, outlook, OPENING_SHARES.get(run), threads, progress.step(run, runs)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(Run::unserved).thenComparingDouble(Run::score))
                .map(Run::days)
                .orElse(List.of());
        List<Set<Visit>> settled = days.subList((int) (SETTLING_SHARE * days.size()), days.size());
        // A cell without demand on the settled days goes by the earlier ones.
        Map<String, Map<String, Double>> usualDrivers = VisitTally.of(days).shares();
        usualDrivers.putAll(VisitTally.of(settled).shares());
        usualDrivers.replaceAll((cell, shares) ->
                fixedCells.contains(cell) && owners.containsKey(cell) ? Map.of(owners.get(cell), 1.0) : shares);
        Map<String, Double> shareOfDays = new HashMap<>();
        for (Set<Visit> day : settled) {
            day.stream().map(Visit::driver).distinct().forEach(driver -> shareOfDays.merge(driver, 1.0, Double::sum));
        }
        shareOfDays.replaceAll((driver, count) -> count / settled.size());
        return new Result(new Outlook(usualDrivers, usualStops), shareOfDays);
    }

    /** Empty if it was cut short. */
    private Optional<Run> play(
            Map<String, String> owners, Outlook outlook, double openingShare, int threads, Progress progress) {
        var source = new SimulatedDays(problem, region);
        List<Integer> past = source.latest(DAYS);
        int count = past.isEmpty() ? 0 : 1 + past.size();
        var territories = new Territories(owners, List.of(), CONSISTENCY, 0, outlook, problem.curve());
        PerformanceMatrix levels = handedOver(owners);
        List<Plan> plans = new ArrayList<>();
        for (int at = 0; at < count && !progress.finishRequested(); at++) {
            Day day = at == 0 ? source.meanDay(openingShare) : source.pastDay(past.get(at - 1));
            long iterationsPerStop = at == 0 ? OPENING_ITERATIONS_PER_STOP : ITERATIONS_PER_STOP;
            Plan plan = Planner.plan(
                    day.withLevels(levels),
                    new PlanOptions(Policy.ADAPTIVE, true, seed, territories)
                            .withMinDrivers(problem.minDrivers())
                            .withBalance(Math.max(at == 0 ? OPENING_BALANCE : 0, problem.balance())),
                    Budget.ofIterations(iterationsPerStop * day.stops().size(), threads),
                    progress.step(at, count));
            Set<Visit> visits = plan.visits();
            territories = territories.after(visits);
            levels = levels.after(visits, problem.curve());
            plans.add(plan);
        }
        List<Plan> real = plans.stream().skip(1).toList();
        return progress.finishRequested()
                ? Optional.empty()
                : Optional.of(new Run(
                        plans.stream().map(Plan::visits).toList(),
                        real.stream().mapToInt(plan -> plan.unassigned().size()).sum(),
                        real.stream().mapToDouble(Plan::cost).sum()));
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
