package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** Plans a day under any policy: the paper's method, and then the search. */
public final class Planner {
    /** Routes that were planned before skip this share of the cooling, so that they keep their shape. */
    private static final double REPLAN_COOLING = 0.4;
    /** Once the time is up, only cells this small are still sequenced exactly. */
    private static final int MOST_EXACT_IN_HASTE = 6;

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
        Day day = Renumbered.canonical(given);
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
        Solution solution = Reassignment.of(problem, Repair.of(problem, firstRoutes(problem)));
        if (options.improve()) {
            Cooling cooling =
                    Cooling.of(problem, solution).from(options.earlier().isEmpty() ? 0 : REPLAN_COOLING);
            var search = new Search(problem, budget, progress, workers, options.seed());
            solution = search.improve(solution, cooling);
            iterations = search.iterations();
        }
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

    private int[][] firstRoutes(Problem problem) {
        if (!options.earlier().isEmpty()) {
            return EarlierRoutes.of(problem, options.earlier());
        }
        int[][] groupsByDriver = ParallelInsertion.route(problem);
        int[][] routes = new int[problem.drivers()][];
        workers.forEach(routes.length, driver -> {
            List<Group> cells = Arrays.stream(groupsByDriver[driver])
                    .mapToObj(problem.groups::get)
                    .toList();
            int mostExact = budget.timeUsed().getAsDouble() < 1 ? StopSequence.MOST_EXACT : MOST_EXACT_IN_HASTE;
            routes[driver] = StopSequence.of(problem.day, driver, cells, mostExact);
        });
        return routes;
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
