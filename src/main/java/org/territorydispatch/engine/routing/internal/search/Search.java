package org.territorydispatch.engine.routing.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.kernel.Penalties;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.routing.internal.problem.Solution;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.support.Workers;

/**
 * Improves a solution in rounds. Each round cuts the routes into parts, anneals the parts side by side, joins them and
 * lets whole routes change drivers. A part has a bounded number of stops however large the day is, so an iteration costs the
 * same on any day. A day too small to cut runs several chains instead.
 *
 * <p>With counted iterations, neither the parts nor their random numbers depend on the threads.
 */
public final class Search {
    private final Problem problem;
    private final StoppingCriterion stopping;
    private final Workers workers;
    private final SplittableRandom random;
    private final Decomposition decomposition;
    private final int width;
    private final int stops;
    private long iterations;

    private Cycles cycles = Cycles.ONE;
    private int cycle;

    /** The iterations for each stop that a chain is expected to make in one cycle. */
    private double budgetPerStop;

    public Search(Problem problem, Budget budget, Progress progress, Workers workers, long seed) {
        this.problem = problem;
        this.workers = workers;
        stops = problem.groups.stream().mapToInt(group -> group.stops.length).sum();
        stopping = new StoppingCriterion(budget, progress, stops);
        random = new SplittableRandom(seed);
        decomposition = new Decomposition(problem);
        width = budget.timed() ? budget.threads() : Tuning.COUNTED_THREADS;
    }

    public long iterations() {
        return iterations;
    }

    public Solution improve(Solution start, TemperatureSchedule schedule) {
        double meanSize = problem.loads.mean();
        // Exceeding a limit must not start out cheaper than splitting a cell.
        double split = problem.priceOfAnotherDriver(1);
        var penalties = new Penalties(
                2 * (1 + problem.meanMinutesPerKm()) + split,
                (10 * schedule.first() + split) / Math.max(1e-6, meanSize));
        List<Chain> chains = new ArrayList<>(Stream.generate(() -> new Chain(problem, start, penalties))
                .limit(chains(start))
                .toList());
        Solution best = start;
        double nextSelection = Tuning.SELECTION_STEP;
        while (stopping.share(iterations) < 1 && !stopping.interrupted()) {
            stopping.report(iterations);
            round(chains, cycle == 0 ? schedule : schedule.between(Tuning.REHEAT_COOLING, 1));
            Chain leader = chains.get(0);
            for (Chain chain : chains) {
                best = chain.best().isBetterThan(best) ? chain.best() : best;
                leader = chain.current().isBetterThan(leader.current()) ? chain : leader;
            }
            if (cycles.numberAt(stopping.share(iterations)) > cycle) {
                cycle = cycles.numberAt(stopping.share(iterations));
                nextSelection = Tuning.SELECTION_STEP;
                goOnFrom(best, leader, chains);
            } else if (shareOfCycle(iterations) >= nextSelection) {
                nextSelection += Tuning.SELECTION_STEP;
                goOnFrom(leader.current(), leader, chains);
            }
        }
        return Reassignment.of(best);
    }

    private void goOnFrom(Solution routes, Chain leader, List<Chain> chains) {
        chains.replaceAll(chain -> new Chain(problem, routes, leader.penalties()));
    }

    private double shareOfCycle(double iterationsDone) {
        return cycles.shareOf(cycle, stopping.share(iterationsDone));
    }

    private int chains(Solution start) {
        boolean scarce = !stopping.timed() && stopping.iterations() < (long) Tuning.LEAST_ITERATIONS_FOR_CHAINS * stops;
        return scarce ? 1 : Math.max(1, width / parts(start));
    }

    private int parts(Solution solution) {
        int routes = solution.usedDrivers().length;
        int served = stops - solution.unassigned.length;
        int most = problem.hasTerritories ? Tuning.PART_STOPS_WITH_TERRITORIES : Tuning.PART_STOPS;
        int needed = (served + most - 1) / most;
        int wanted = Math.max((needed + width - 1) / width * width, width);
        int useful = Math.min(served / Tuning.LEAST_PART_STOPS, routes / Tuning.LEAST_PART_ROUTES);
        return Math.max(1, Math.max(Math.min(wanted, useful), Math.min(needed, routes / 2)));
    }

    private void round(List<Chain> chains, TemperatureSchedule schedule) {
        List<Task> tasks = new ArrayList<>();
        for (Chain chain : chains) {
            RoundTerms terms = RoundTerms.of(
                    chain.current(), shareOfCycle(iterations), stopping.expectedIterations(iterations) / stops);
            for (Decomposition.Part part : decomposition.of(chain.current(), parts(chain.current()), random)) {
                tasks.add(new Task(chain, part, terms, random.split()));
            }
        }
        long total = tasks.stream().mapToLong(task -> task.part.stops()).sum();
        double wholeBudgetPerStop = Math.max(1, stopping.expectedIterations(iterations) / total);
        if (stopping.share(iterations) < Tuning.WARM_UP_SHARE) {
            cycles = Cycles.of(stops, wholeBudgetPerStop);
        }
        budgetPerStop = wholeBudgetPerStop / cycles.count();
        double perStop = Math.max(Tuning.SHORTEST_ROUND, Math.min(Tuning.LONGEST_ROUND, budgetPerStop / Tuning.ROUNDS));
        long quota = Math.min(Math.max(Tuning.BATCH, (long) (perStop * total)), stopping.iterations() - iterations);
        long shared = 0;
        for (Task task : tasks) {
            task.quota = quota * (shared + task.part.stops()) / total - quota * shared / total;
            shared += task.part.stops();
        }
        var waiting = new AtomicInteger(tasks.size());
        var unfinished = new AtomicInteger(tasks.size());
        workers.forEach(tasks.size(), index -> tasks.get(index).run(schedule, quota, waiting, unfinished));
        iterations += tasks.stream().mapToLong(task -> task.done).sum();
        workers.forEach(chains.size(), index -> {
            Chain chain = chains.get(index);
            List<SubproblemRun.Result> results = tasks.stream()
                    .filter(task -> task.chain == chain)
                    .flatMap(task -> Stream.ofNullable(task.result))
                    .toList();
            chain.advance(results);
        });
    }

    private final class Task {
        private final Chain chain;
        private final Decomposition.Part part;
        private final RoundTerms terms;
        private final SplittableRandom own;
        private SubproblemRun.@Nullable Result result;
        private long quota;
        private long done;

        Task(Chain chain, Decomposition.Part part, RoundTerms terms, SplittableRandom own) {
            this.chain = chain;
            this.part = part;
            this.terms = terms;
            this.own = own;
        }

        void run(TemperatureSchedule schedule, long roundQuota, AtomicInteger waiting, AtomicInteger unfinished) {
            waiting.decrementAndGet();
            SubproblemRun running = null;
            try {
                while (done < quota && !stopping.interrupted()) {
                    running = running == null
                            ? new SubproblemRun(problem, chain, part, terms, schedule.heat(), own)
                            : running;
                    batch(running, schedule, roundQuota, (int) Math.min(Tuning.BATCH, quota - done));
                }
            } finally {
                unfinished.decrementAndGet();
            }
            // Against the clock, a thread that would only wait for the others goes on with its own part.
            while (running != null && stopping.timed() && waiting.get() == 0 && unfinished.get() > 0) {
                batch(running, schedule, roundQuota, Tuning.BATCH);
            }
            result = running == null ? null : running.result(problem.drivers());
        }

        private void batch(SubproblemRun running, TemperatureSchedule schedule, long roundQuota, int count) {
            double batches = budgetPerStop * part.stops() / Tuning.BATCH;
            running.run(
                    count,
                    schedule.at(shareOfCycle(iterations + (double) roundQuota * done / quota), budgetPerStop),
                    Math.min(Tuning.PENALTY_STEP, StrictMath.exp(Tuning.OVERLOAD_RANGE / batches)));
            done += count;
        }
    }
}
