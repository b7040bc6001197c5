package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    /** On a day with stops left over, the share of the budget in which cells are still kept whole. */
    private static final double WHOLE_CELLS_SHARE = 0.5;

    /** The search that the paper's method gets if it leaves stops over. */
    private static final int RESCUE_ITERATIONS = 2000;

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
            return new PlanReport(given, solution.problem, solution, reach).plan(options, covers, planner.iterations);
        }
    }

    /** A generous estimate of the heap that planning takes, beyond the day itself and its travel source. */
    public static long bytesNeeded(int stops, int drivers, int threads) {
        long tableNodes = Math.min(stops + drivers, Legs.MAX_TABLE_NODES);
        return 4000L * stops + 24L * stops * drivers + 32 * tableNodes * tableNodes * threads;
    }

    private Solution solve(Problem real, Progress progress) {
        // An earlier plan was made to fit at real levels, and would be torn up at a stranger's.
        boolean blind = options.policy() == Policy.NO_CORE && options.earlier().isEmpty();
        Problem problem = blind ? real.forStrangers() : real;
        Start start = options.earlier().isEmpty() ? afresh(problem) : again(problem);
        // Where stops are left over, some of the budget is kept back for splitting cells.
        double share = start.solution().missing.length > 0 && problem.canBeLoosened() ? WHOLE_CELLS_SHARE : 1;
        Solution solution =
                options.improve() ? improve(start, budget.first(share), progress.between(0, share)) : start.solution();
        Progress rest = progress.between(share, 1);
        if (options.improve() && share < 1 && solution.missing.length == 0) {
            solution = search(solution, REPLAN_COOLING, 1, budget.less(iterations), rest);
        }
        if (blind) {
            solution = Reassignment.of(new Solution(problem.atLevelsOf(real), solution.stopsByDriver));
        }
        if (solution.missing.length > 0) {
            solution = serveMore(better(solution, Repair.of(solution)), start.solution(), rest);
        }
        return settled(solution);
    }

    /**
     * The first routes.
     *
     * @param cells the same plan on whole cells, where a search on those is worth making
     */
    private record Start(Solution solution, @Nullable Solution cells, double cooling) {}

    private Start again(Problem problem) {
        Solution earlier = Repair.of(problem, EarlierRoutes.of(problem, options.earlier()));
        return new Start(Reassignment.of(earlier), null, REPLAN_COOLING);
    }

    private Start afresh(Problem problem) {
        Problem cells = SuperStops.of(problem, workers);
        int[][] cellsByDriver = ParallelInsertion.route(cells);
        Solution paper = sequenced(problem, cellsByDriver);
        List<Stop> stops = problem.day.stops();
        boolean onCells = options.improve()
                && cells.groups.size() <= MOST_CELLS_PER_STOP * stops.size()
                && paper.missing.length == 0
                && stops.stream().filter(stop -> stop.window().binds()).count() <= MOST_WINDOWS_PER_STOP * stops.size();
        return new Start(paper, onCells ? Repair.of(cells, cellsByDriver) : null, 0);
    }

    private Solution improve(Start start, Budget spend, Progress progress) {
        if (start.cells() == null) {
            return search(start.solution(), start.cooling(), 1, spend, progress);
        }
        // Who serves which cell is settled far sooner on whole cells.
        Solution coarse =
                search(start.cells(), 0, CELLS_COOLING, spend.first(CELLS_SHARE), progress.between(0, CELLS_SHARE));
        Solution refined = sequenced(start.solution().problem, coarse.stopsByDriver);
        return search(
                better(start.solution(), refined),
                STOPS_COOLING,
                1,
                spend.less(iterations),
                progress.between(CELLS_SHARE, 1));
    }

    /** Serving a stop outranks keeping cells whole and in their cores, so those rules yield as far as they must. */
    private Solution serveMore(Solution whole, Solution first, Progress progress) {
        Solution best = whole;
        if (whole.missing.length > 0 && whole.problem.canBeLoosened()) {
            Problem loose = whole.problem.loosened();
            // The search leaves over single stops of many cells, and the first routes leave over fewer, larger pieces.
            best = better(Repair.of(loose, whole.stopsByDriver), Repair.of(loose, first.stopsByDriver));
            best = better(new Solution(loose, whole.stopsByDriver), best);
            if (!options.earlier().isEmpty()) {
                best = better(best, Repair.of(loose, EarlierRoutes.of(loose, options.earlier())));
            }
        }
        if (options.improve()) {
            best = search(best, REPLAN_COOLING, 1, budget.less(iterations), progress);
        } else if (best.missing.length > 0) {
            // Without a search, it would not be true that no driver is free.
            Budget little = new Budget(RESCUE_ITERATIONS, budget.timeUsed(), budget.threads());
            Solution searched = search(best, REPLAN_COOLING, 1, little, progress);
            best = searched.servesMoreThan(best) ? searched : best;
        }
        return options.improve() || best.servesMoreThan(whole) ? best : whole;
    }

    /** Legs that were only estimated may prove longer, and mending a route brings new legs in turn. */
    private static Solution settled(Solution estimated) {
        Solution solution = estimated;
        while (solution.problem.day.travel().settle(paths(solution)) || !solution.feasible) {
            solution = Repair.of(solution);
            if (solution.missing.length > 0 && solution.problem.canBeLoosened()) {
                Solution split = Repair.of(solution.problem.loosened(), solution.stopsByDriver);
                solution = split.servesMoreThan(solution) ? split : solution;
            }
            if (!solution.feasible) {
                throw new IllegalStateException("A repaired route passes its limits by the cost function");
            }
        }
        return solution;
    }

    private static Solution better(Solution one, Solution other) {
        return other.isBetterThan(one) ? other : one;
    }

    /** Anneals through this stretch of the cooling. */
    private Solution search(Solution start, double from, double to, Budget spend, Progress progress) {
        var search = new Search(start.problem, spend, progress, workers, options.seed());
        Solution best = search.improve(start, Cooling.of(start.problem, start).between(from, to));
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
        return Reassignment.of(Repair.of(problem, routes));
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
