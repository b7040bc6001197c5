package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.support.Workers;

/** Plans a day under any policy: the paper's method, and then the search. */
public final class Planner {
    /** Routes that were planned before skip this share of the cooling, so that they keep their shape. */
    private static final double REPLAN_COOLING = 0.4;
    /** Once the time is up, only cells this small are still sequenced exactly. */
    private static final int MOST_EXACT_IN_HASTE = 6;

    /** Beyond either of these, a search on whole cells would gain nothing, or be undone by the windows. */
    private static final double MOST_CELLS_PER_STOP = 0.75;

    private static final double MOST_WINDOWS_PER_STOP = 0.25;
    /** The search on whole cells: its share of the budget, and how far through the cooling it goes. */
    private static final double CELLS_SHARE = 0.55;

    private static final double CELLS_COOLING = 0.8;
    /** Where in the cooling the search on real stops then starts. */
    private static final double STOPS_COOLING = 0.4;

    private final PlanOptions options;
    private final Budget budget;
    private final Workers workers;
    private long iterations;

    private Planner(PlanOptions options, Budget budget, Workers workers) {
        this.options = options;
        this.budget = budget;
        this.workers = workers;
    }

    /**
     * Serves as many stops as it can, by priority, within every limit. The budget covers preparation, but a first plan
     * is always completed.
     */
    public static Plan plan(Day given, PlanOptions options, Budget budget, Progress progress) {
        Day day = CanonicalOrder.of(given);
        Map<String, String> covers =
                options.policy() == Policy.NO_CORE ? Map.of() : Covers.choose(day, options.territories());
        var reach = new Reach(day);
        try (var workers = new Workers(budget.threads())) {
            Problem problem = new Grouping(day, options, covers, Neighbours.of(day, workers)).problem(reach);
            progress.report(0.02);
            var planner = new Planner(options, budget, workers);
            Solution solution = problem.groups.isEmpty()
                    ? new Solution(problem, new int[problem.drivers()][0])
                    : planner.solve(problem, progress.between(0.05, 1));
            return new PlanReport(given, problem, solution, reach).plan(options, covers, planner.iterations);
        }
    }

    /** A generous estimate of the heap that planning takes, beyond the day itself and its travel source. */
    public static long bytesNeeded(int stops, int drivers, int threads) {
        long tableNodes = Math.min(stops + drivers, Legs.MAX_TABLE_NODES);
        return 4000L * stops + 24L * stops * drivers + 32 * tableNodes * tableNodes * threads;
    }

    private Solution solve(Problem real, Progress progress) {
        boolean blind = options.policy() == Policy.NO_CORE;
        // An earlier plan was made to fit at real levels, and would be torn up at a stranger's.
        Problem problem = blind && options.earlier().isEmpty() ? real.forStrangers() : real;
        Solution solution = options.earlier().isEmpty() ? afresh(problem, progress) : again(problem, progress);
        if (problem != real) {
            real = problem.atLevelsOf(real);
            solution = Reassignment.of(real, new Solution(real, solution.stopsByDriver));
        }
        if (solution.missing.length > 0) {
            Solution filled = Repair.of(real, solution.stopsByDriver);
            solution = filled.isBetterThan(solution) ? filled : solution;
        }
        // Legs that were only estimated may prove longer, and mending a route brings new legs in turn.
        while (real.day.travel().settle(paths(solution)) || !solution.feasible) {
            solution = Repair.of(real, solution.stopsByDriver);
            if (!solution.feasible) {
                throw new IllegalStateException("A repaired route passes its limits by the cost function");
            }
        }
        return solution;
    }

    private Solution again(Problem problem, Progress progress) {
        Solution start = Reassignment.of(problem, Repair.of(problem, EarlierRoutes.of(problem, options.earlier())));
        return options.improve() ? search(problem, start, REPLAN_COOLING, 1, budget, progress) : start;
    }

    private Solution afresh(Problem problem, Progress progress) {
        Problem cells = SuperStops.of(problem, workers);
        int[][] cellsByDriver = ParallelInsertion.route(cells);
        Solution paper = sequenced(problem, cellsByDriver);
        if (!options.improve()) {
            return paper;
        }
        List<Stop> stops = problem.day.stops();
        if (cells.groups.size() > MOST_CELLS_PER_STOP * stops.size()
                || paper.missing.length > 0
                || stops.stream().filter(stop -> stop.window().binds()).count()
                        > MOST_WINDOWS_PER_STOP * stops.size()) {
            return search(problem, paper, 0, 1, budget, progress);
        }
        // Who serves which cell is settled far sooner on whole cells.
        Solution coarse = search(
                cells,
                Repair.of(cells, cellsByDriver),
                0,
                CELLS_COOLING,
                budget.first(CELLS_SHARE),
                progress.between(0, CELLS_SHARE));
        Solution refined = sequenced(problem, coarse.stopsByDriver);
        return search(
                problem,
                refined.isBetterThan(paper) ? refined : paper,
                STOPS_COOLING,
                1,
                budget.less(iterations),
                progress.between(CELLS_SHARE, 1));
    }

    /** Anneals through this stretch of the cooling. */
    private Solution search(Problem problem, Solution start, double from, double to, Budget spend, Progress progress) {
        var search = new Search(problem, spend, progress, workers, options.seed());
        Solution best = search.improve(start, Cooling.of(problem, start).between(from, to));
        iterations += search.iterations();
        return best;
    }

    /** Real routes that keep every limit, from each driver's groups in order. */
    private Solution sequenced(Problem problem, int[][] groupsByDriver) {
        int[][] routes = new int[problem.drivers()][];
        workers.forEach(routes.length, driver -> {
            List<Group> cells = Arrays.stream(groupsByDriver[driver])
                    .mapToObj(problem.groups::get)
                    .filter(group -> group.allows(driver))
                    .toList();
            int mostExact = budget.timeUsed().getAsDouble() < 1 ? StopSequence.MOST_EXACT : MOST_EXACT_IN_HASTE;
            routes[driver] = StopSequence.of(problem.day, driver, cells, mostExact);
        });
        return Reassignment.of(problem, Repair.of(problem, routes));
    }

    private static List<int[]> paths(Solution solution) {
        return Arrays.stream(solution.usedDrivers())
                .mapToObj(driver -> solution.stopsByDriver[driver])
                .map(stops -> IntStream.rangeClosed(-1, stops.length)
                        .map(at -> at < 0 || at == stops.length ? 0 : stops[at] + 1)
                        .toArray())
                .toList();
    }
}
