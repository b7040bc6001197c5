package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.support.Workers;

/**
 * Improves a solution in rounds. Each round cuts the routes into parts, anneals the parts side by side, joins them and
 * lets whole routes change drivers. A part has a few hundred stops however large the day is, so an iteration costs the
 * same on any day. A day too small to cut runs several chains instead.
 *
 * <p>With counted iterations, neither the parts nor their random numbers depend on the threads.
 */
final class Search {
    private static final int PART_STOPS = 600;
    private static final int LEAST_PART_STOPS = 120;
    private static final int LEAST_PART_ROUTES = 3;
    private static final int ROUND_ITERATIONS_PER_STOP = 25;
    private static final int LEAST_ROUNDS = 20;
    /** How many threads a counted search is laid out for, until the day's size calls for more parts. */
    private static final int COUNTED_WIDTH = 2;
    /** The share of the budget after which the worse chains go on from the best one's routes, again and again. */
    private static final double SELECTION_STEP = 0.1;

    private final Problem problem;
    private final Pace pace;
    private final Workers workers;
    private final SplittableRandom random;
    private final Partition partition;
    private final int width;
    private final int stops;
    private long iterations;

    Search(Problem problem, Budget budget, Progress progress, Workers workers, long seed) {
        this.problem = problem;
        this.workers = workers;
        stops = problem.groups.stream().mapToInt(group -> group.stops.length).sum();
        pace = new Pace(budget, progress, stops);
        random = new SplittableRandom(seed);
        partition = new Partition(problem);
        width = budget.timed() ? budget.threads() : COUNTED_WIDTH;
    }

    long iterations() {
        return iterations;
    }

    Solution improve(Solution start, Cooling cooling) {
        double meanSize =
                problem.day.stops().stream().mapToDouble(Stop::size).average().orElse(1);
        // Exceeding a limit must not start out cheaper than splitting a cell.
        double split = problem.priceOfAnotherDriver(1);
        var penalties = new Penalties(
                2 * (1 + problem.day.costs().minutesPerKm()) + split,
                (10 * cooling.first() + split) / Math.max(1e-6, meanSize));
        List<Chain> chains = new ArrayList<>(Stream.generate(() -> new Chain(problem, start, penalties))
                .limit(Math.max(1, width / parts(start)))
                .toList());
        Solution best = start;
        double nextSelection = SELECTION_STEP;
        while (pace.share(iterations) < 1 && !pace.interrupted()) {
            pace.report(iterations);
            round(chains, cooling);
            Chain leader = chains.get(0);
            for (Chain chain : chains) {
                best = chain.best().isBetterThan(best) ? chain.best() : best;
                leader = chain.current().isBetterThan(leader.current()) ? chain : leader;
            }
            if (pace.share(iterations) >= nextSelection) {
                nextSelection += SELECTION_STEP;
                Chain from = leader;
                chains.replaceAll(chain -> new Chain(problem, from.current(), from.penalties()));
            }
        }
        return Reassignment.of(best);
    }

    private int parts(Solution solution) {
        int routes = solution.usedDrivers().length;
        int served = stops - solution.missing.length;
        int needed = (served + PART_STOPS - 1) / PART_STOPS;
        int wanted = Math.max((needed + width - 1) / width * width, width);
        int useful = Math.min(served / LEAST_PART_STOPS, routes / LEAST_PART_ROUTES);
        return Math.max(1, Math.max(Math.min(wanted, useful), Math.min(needed, routes / 2)));
    }

    private void round(List<Chain> chains, Cooling cooling) {
        List<Task> tasks = new ArrayList<>();
        for (Chain chain : chains) {
            double[] drains = chain.drains(pace.share(iterations));
            for (Partition.Part part : partition.of(chain.current(), parts(chain.current()), random)) {
                tasks.add(new Task(chain, part, drains, random.split()));
            }
        }
        long total = tasks.stream().mapToLong(task -> task.part.stops()).sum();
        long quota = Math.min(
                Math.min(total * ROUND_ITERATIONS_PER_STOP, Math.max(Annealer.BATCH, pace.iterations() / LEAST_ROUNDS)),
                pace.iterations() - iterations);
        long shared = 0;
        for (Task task : tasks) {
            task.quota = quota * (shared + task.part.stops()) / total - quota * shared / total;
            shared += task.part.stops();
        }
        var waiting = new AtomicInteger(tasks.size());
        var unfinished = new AtomicInteger(tasks.size());
        workers.forEach(tasks.size(), index -> tasks.get(index).run(cooling, quota, waiting, unfinished));
        iterations += tasks.stream().mapToLong(task -> task.done).sum();
        workers.forEach(chains.size(), index -> {
            Chain chain = chains.get(index);
            List<Slice.Result> slices = tasks.stream()
                    .filter(task -> task.chain == chain)
                    .flatMap(task -> Stream.ofNullable(task.result))
                    .toList();
            chain.advance(slices);
        });
    }

    private final class Task {
        private final Chain chain;
        private final Partition.Part part;
        private final double[] drains;
        private final SplittableRandom own;
        private Slice.@Nullable Result result;
        private long quota;
        private long done;

        Task(Chain chain, Partition.Part part, double[] drains, SplittableRandom own) {
            this.chain = chain;
            this.part = part;
            this.drains = drains;
            this.own = own;
        }

        void run(Cooling cooling, long roundQuota, AtomicInteger waiting, AtomicInteger unfinished) {
            waiting.decrementAndGet();
            Slice running = null;
            try {
                while (done < quota && !pace.interrupted()) {
                    running = running == null ? new Slice(problem, chain, part, drains, own) : running;
                    batch(running, cooling, roundQuota, (int) Math.min(Annealer.BATCH, quota - done));
                }
            } finally {
                unfinished.decrementAndGet();
            }
            // Against the clock, a thread that would only wait for the others goes on with its own part.
            while (running != null && pace.timed() && waiting.get() == 0 && unfinished.get() > 0) {
                batch(running, cooling, roundQuota, Annealer.BATCH);
            }
            result = running == null ? null : running.result(problem.drivers());
        }

        private void batch(Slice running, Cooling cooling, long roundQuota, int count) {
            running.run(count, cooling.at(pace.share(iterations + (double) roundQuota * done / quota)));
            done += count;
        }
    }
}
