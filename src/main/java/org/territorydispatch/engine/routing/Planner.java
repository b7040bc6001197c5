package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.consistency.Covers;
import org.territorydispatch.engine.routing.internal.construction.Directions;
import org.territorydispatch.engine.routing.internal.construction.EarlierRoutes;
import org.territorydispatch.engine.routing.internal.construction.Grouping;
import org.territorydispatch.engine.routing.internal.construction.ParallelInsertion;
import org.territorydispatch.engine.routing.internal.construction.Repair;
import org.territorydispatch.engine.routing.internal.construction.RouteSplitting;
import org.territorydispatch.engine.routing.internal.construction.Savings;
import org.territorydispatch.engine.routing.internal.construction.StopSequence;
import org.territorydispatch.engine.routing.internal.construction.SuperStops;
import org.territorydispatch.engine.routing.internal.kernel.LegTable;
import org.territorydispatch.engine.routing.internal.problem.CanonicalOrder;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Neighbours;
import org.territorydispatch.engine.routing.internal.problem.PlanAssembly;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Reach;
import org.territorydispatch.engine.routing.internal.problem.Solution;
import org.territorydispatch.engine.routing.internal.search.Reassignment;
import org.territorydispatch.engine.routing.internal.search.Search;
import org.territorydispatch.engine.routing.internal.search.TemperatureSchedule;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.support.Workers;

/** Plans a day under any policy: the paper's method, and then the search. */
public final class Planner {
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
            return new PlanAssembly(given, solution.problem, solution, reach).plan(options, covers, planner.iterations);
        }
    }

    /** A generous estimate of the heap that planning takes, beyond the day itself and its travel source. */
    public static long bytesNeeded(int stops, int drivers, int threads) {
        long tableNodes = Math.min(stops + drivers, LegTable.MAX_TABLE_NODES);
        return 4000L * stops + 24L * stops * drivers + 32 * tableNodes * tableNodes * threads;
    }

    private Solution solve(Problem real, Progress progress) {
        // An earlier plan was made to fit at real levels, and would be torn up at a stranger's.
        boolean blind = options.policy() == Policy.NO_CORE && options.earlier().isEmpty();
        Problem problem = blind ? real.forStrangers() : real;
        Start start = options.earlier().isEmpty() ? afresh(problem) : again(problem);
        // Some of the budget is kept back for splitting cells: where stops are left over, or where that has a price.
        boolean splitsAtPrice = problem.hasOwnSplitPrice() && problem.canBeLoosened();
        boolean leavesStops = start.solution().unassigned.length > 0 && problem.canBeLoosened();
        double share = splitsAtPrice ? Tuning.WHOLE_CELLS_SHARE_AT_PRICE : leavesStops ? Tuning.WHOLE_CELLS_SHARE : 1;
        Solution solution =
                options.improve() ? improve(start, budget.first(share), progress.between(0, share)) : start.solution();
        Progress rest = progress.between(share, 1);
        if (solution.unassigned.length == 0) {
            solution = splitsAtPrice ? new Solution(problem.splittable(), solution.visitsByDriver) : solution;
            if (options.improve() && share < 1) {
                double from =
                        splitsAtPrice && options.earlier().isEmpty() ? Tuning.SPLITS_COOLING : Tuning.REPLAN_COOLING;
                solution = search(solution, from, 1, budget.less(iterations), rest);
            } else if (!options.improve() && (splitsAtPrice || options.balance() > 0)) {
                // The paper's method knows neither price.
                solution = briefSearch(solution, rest);
            }
        }
        if (blind) {
            solution = Reassignment.of(new Solution(solution.problem.atLevelsOf(real), solution.visitsByDriver));
        }

        if (solution.unassigned.length > 0) {
            solution = serveMore(better(solution, Repair.of(solution)), start.solution(), rest);
        }
        return settled(RouteSplitting.of(solution));
    }

    /**
     * The first routes.
     *
     * @param cells the same plan on whole cells, where a search on those is worth making
     */
    private record Start(Solution solution, @Nullable Solution cells, double schedule) {}

    private Start again(Problem problem) {
        Solution earlier = Repair.of(problem, EarlierRoutes.of(problem, options.earlier()));
        return new Start(Reassignment.of(earlier), null, Tuning.REPLAN_COOLING);
    }

    private Start afresh(Problem problem) {
        Problem cells = SuperStops.of(problem, workers);
        List<Stop> stops = problem.day.stops();
        boolean fewWindows = !problem.hasManyWindows();
        boolean onCells =
                options.improve() && fewWindows && cells.groups.size() <= Tuning.MOST_CELLS_PER_STOP * stops.size();
        if (options.improve()
                && fewWindows
                && stops.size() >= Tuning.LEAST_STOPS_FOR_SAVINGS
                && problem.driversAreAlike()
                && Savings.suits(problem)) {
            Start savings = start(problem, cells, Savings.route(cells), onCells);
            if (savings.solution().unassigned.length == 0) {
                return savings;
            }
        }
        return start(problem, cells, ParallelInsertion.route(cells), onCells);
    }

    private Start start(Problem problem, Problem cells, int[][] cellsByDriver, boolean onCells) {
        Solution first = sequenced(problem, cellsByDriver);
        return new Start(first, onCells && first.unassigned.length == 0 ? Repair.of(cells, cellsByDriver) : null, 0);
    }

    private Solution improve(Start start, Budget spend, Progress progress) {
        if (start.cells() == null) {
            return search(start.solution(), start.schedule(), 1, spend, progress);
        }
        // Who serves which cell is settled far sooner on whole cells.
        Solution coarse = search(
                start.cells(),
                0,
                Tuning.CELLS_COOLING,
                spend.first(Tuning.CELLS_SHARE),
                progress.between(0, Tuning.CELLS_SHARE));
        Solution refined = sequenced(start.solution().problem, coarse.visitsByDriver);
        return search(
                better(start.solution(), refined),
                Tuning.STOPS_COOLING,
                1,
                spend.less(iterations),
                progress.between(Tuning.CELLS_SHARE, 1));
    }

    /** Serving a stop outranks keeping cells whole and in their cores, so those rules yield as far as they must. */
    private Solution serveMore(Solution whole, Solution first, Progress progress) {
        Solution best = whole;
        if (whole.unassigned.length > 0 && whole.problem.canBeLoosened()) {
            Problem loose = whole.problem.loosened();
            // The search leaves over single stops of many cells, and the first routes leave over fewer, larger pieces.
            best = better(Repair.of(loose, whole.visitsByDriver), Repair.of(loose, first.visitsByDriver));
            best = better(new Solution(loose, whole.visitsByDriver), best);
            if (!options.earlier().isEmpty()) {
                best = better(best, Repair.of(loose, EarlierRoutes.of(loose, options.earlier())));
            }
        }
        if (options.improve()) {
            best = search(best, Tuning.REPLAN_COOLING, 1, budget.less(iterations), progress);
        } else if (best.unassigned.length > 0) {
            // Without a search, it would not be true that no driver is free.
            Solution searched = briefSearch(best, progress);
            best = searched.servesMoreThan(best) ? searched : best;
        }
        return options.improve() || best.servesMoreThan(whole) ? best : whole;
    }

    /** Legs that were only estimated may prove longer, and mending a route brings new legs in turn. */
    private static Solution settled(Solution estimated) {
        Solution solution = estimated;
        while (solution.problem.day.travel().settle(paths(solution)) || !solution.feasible) {
            solution = Repair.of(solution);
            if (solution.unassigned.length > 0 && solution.problem.canBeLoosened()) {
                Solution split = Repair.of(solution.problem.loosened(), solution.visitsByDriver);
                solution = split.servesMoreThan(solution) ? split : solution;
            }
            if (!solution.feasible) {
                throw new IllegalStateException("A repaired route exceeds its limits by the cost function");
            }
        }
        return solution;
    }

    private static Solution better(Solution one, Solution other) {
        return other.isBetterThan(one) ? other : one;
    }

    private Solution briefSearch(Solution start, Progress progress) {
        return search(
                start,
                Tuning.REPLAN_COOLING,
                1,
                new Budget(Tuning.BRIEF_ITERATIONS, budget.timeUsed(), budget.threads()),
                progress);
    }

    /** Anneals through this stretch of the cooling. */
    private Solution search(Solution start, double from, double to, Budget spend, Progress progress) {
        var search = new Search(start.problem, spend, progress, workers, options.seed());
        Solution best = search.improve(
                RouteSplitting.of(start), TemperatureSchedule.of(start).between(from, to));
        iterations += search.iterations();
        return best;
    }

    /** Real routes that keep every limit, from each driver's groups and reloads in order. */
    private Solution sequenced(Problem problem, int[][] groupsByDriver) {
        int[][] routes = new int[problem.drivers()][];
        workers.forEach(routes.length, driver -> {
            List<List<Group>> trips = new ArrayList<>(List.of(new ArrayList<>()));
            for (int group : groupsByDriver[driver]) {
                if (group == RouteCost.RELOAD) {
                    trips.add(new ArrayList<>());
                } else if (problem.groups.get(group).allows(driver)) {
                    trips.get(trips.size() - 1).add(problem.groups.get(group));
                }
            }
            int mostExact = budget.timeUsed().getAsDouble() < 1
                    ? Tuning.MOST_STOPS_IN_EXACT_ORDER
                    : Tuning.MOST_STOPS_IN_EXACT_ORDER_IN_HASTE;
            routes[driver] = StopSequence.ofTrips(problem.day, driver, trips, mostExact);
        });
        return Directions.of(Reassignment.of(RouteSplitting.of(Repair.of(problem, routes))));
    }

    private static List<int[]> paths(Solution solution) {
        Day day = solution.problem.day;
        return Arrays.stream(solution.usedDrivers())
                .mapToObj(driver -> day.pathOf(day.drivers().get(driver), solution.visitsByDriver[driver]))
                .toList();
    }
}
