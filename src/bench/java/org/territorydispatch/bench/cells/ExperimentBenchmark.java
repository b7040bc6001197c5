package org.territorydispatch.bench.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.simulation.DayMeasures;
import org.territorydispatch.engine.simulation.GeneratedDepot;
import org.territorydispatch.engine.simulation.GeneratedScenario;
import org.territorydispatch.engine.simulation.Layout;
import org.territorydispatch.engine.simulation.RunResult;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Simulation;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/**
 * The experiment of Zhong, Hall and Dessouky (2004), by their method and with our search. Searches count iterations,
 * so every machine prints the same figures.
 */
public final class ExperimentBenchmark implements Benchmark {
    private static final int ITERATIONS_PER_STOP = 16;

    private static final Strategy PAPER_CORE = new Strategy(SimulatedPolicy.CORE, false);
    private static final Strategy PAPER_NO_CORE = new Strategy(SimulatedPolicy.NO_CORE, false);
    private static final Strategy PAPER_BOUND = new Strategy(SimulatedPolicy.ALL_FAMILIAR, false);
    private static final Strategy ADAPTIVE = new Strategy(SimulatedPolicy.ADAPTIVE, true);
    private static final Strategy NO_CORE = new Strategy(SimulatedPolicy.NO_CORE, true);
    private static final Strategy BOUND = new Strategy(SimulatedPolicy.ALL_FAMILIAR, true);
    private static final List<Strategy> STRATEGIES =
            List.of(PAPER_CORE, PAPER_NO_CORE, PAPER_BOUND, ADAPTIVE, NO_CORE, BOUND);

    private static final List<Published> PAPER = List.of(
            new Published(100, new Means(2.00, 750, 0.692), new Means(2.00, 748, 0.642), 664),
            new Published(250, new Means(3.00, 1517, 0.788), new Means(3.13, 1572, 0.542), 1459),
            new Published(500, new Means(5.03, 2719, 0.852), new Means(5.56, 2835, 0.613), 2473),
            new Published(1000, new Means(9.21, 4898, 0.793), new Means(9.67, 5126, 0.616), 4519),
            new Published(1500, new Means(13.03, 7023, 0.787), new Means(13.36, 7319, 0.595), 6875),
            new Published(2000, new Means(17.00, 9141, 0.766), new Means(17.30, 9505, 0.628), 8199));

    private record Means(double drivers, double minutes, double consistency) {}

    private record Published(int customers, Means core, Means noCore, double allFamiliarMinutes) {}

    /** Every run on every depot of one size. */
    private record Size(Published paper, List<RunResult> runs) {
        Means of(Strategy strategy) {
            return new Means(
                    mean(strategy, run -> run.mean(DayMeasures::drivers)),
                    mean(strategy, run -> run.mean(DayMeasures::durationMinutes)),
                    mean(strategy, RunResult::consistency));
        }

        double mean(Strategy strategy, ToDoubleFunction<RunResult> measure) {
            return runs.stream()
                    .filter(run -> run.strategy().equals(strategy))
                    .mapToDouble(measure)
                    .average()
                    .orElseThrow();
        }
    }

    @Override
    public void run(Settings settings) throws InterruptedException, ExecutionException {
        int depots = settings.quick() ? 2 : 10;
        int days = settings.quick() ? 10 : 30;
        long start = System.nanoTime();
        List<Published> chosen = PAPER.stream()
                .filter(paper -> settings.only().isEmpty() || settings.only().contains("" + paper.customers()))
                .toList();
        List<Size> sizes = simulate(chosen, depots, days);
        String extent = "%d depots of each size, %d days".formatted(depots, days);
        printPapersMethod(sizes, extent);
        printSearch(sizes, extent);
        System.out.printf(
                "%nStops unassigned: %d. Seconds: %.0f.%n",
                sizes.stream()
                        .flatMap(size -> size.runs().stream())
                        .flatMap(run -> run.days().stream())
                        .mapToLong(DayMeasures::unassigned)
                        .sum(),
                (System.nanoTime() - start) / 1e9);
    }

    private static List<Size> simulate(List<Published> chosen, int depots, int days)
            throws InterruptedException, ExecutionException {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<List<Future<List<RunResult>>>> pending = chosen.stream()
                    .map(paper -> LongStream.rangeClosed(1, depots)
                            .mapToObj(seed -> cores.submit(() -> simulate(paper.customers(), seed, days)))
                            .toList())
                    .toList();
            List<Size> sizes = new ArrayList<>();
            for (int at = 0; at < chosen.size(); at++) {
                List<RunResult> runs = new ArrayList<>();
                for (Future<List<RunResult>> depot : pending.get(at)) {
                    runs.addAll(depot.get());
                }
                sizes.add(new Size(chosen.get(at), runs));
            }
            return sizes;
        } finally {
            cores.shutdownNow();
        }
    }

    private static List<RunResult> simulate(int customers, long seed, int days) {
        return Simulation.run(
                GeneratedScenario.of(new GeneratedDepot(customers, Layout.RC, seed), days, 1, Progress.NONE),
                STRATEGIES,
                1,
                day -> Budget.ofIterations(
                        (long) ITERATIONS_PER_STOP * day.stops().size(), 1),
                Progress.NONE);
    }

    private static void printPapersMethod(List<Size> sizes, String extent) {
        var table = new Table(
                "`core` by the paper's method, %s (in brackets: the paper)".formatted(extent),
                "customers",
                "drivers",
                "minutes",
                "stops in cores",
                "drivers against `no-core`",
                "minutes against `no-core`",
                "minutes against `all-familiar`",
                "consistency",
                "consistency of `no-core`");
        for (Size size : sizes) {
            Means core = size.of(PAPER_CORE);
            Means noCore = size.of(PAPER_NO_CORE);
            Published paper = size.paper();
            table.row(
                    "%,d | %.2f | %.0f | %.0f%% | %+.1f%% (%+.1f%%) | %+.1f%% (%+.1f%%) | %+.1f%% (%+.1f%%)"
                            + " | %.0f%% (%.0f%%) | %.0f%% (%.0f%%)",
                    paper.customers(),
                    core.drivers(),
                    core.minutes(),
                    100 * size.mean(PAPER_CORE, run -> run.mean(DayMeasures::coreShare)),
                    above(core.drivers(), noCore.drivers()),
                    above(paper.core().drivers(), paper.noCore().drivers()),
                    above(core.minutes(), noCore.minutes()),
                    above(paper.core().minutes(), paper.noCore().minutes()),
                    above(core.minutes(), size.of(PAPER_BOUND).minutes()),
                    above(paper.core().minutes(), paper.allFamiliarMinutes()),
                    100 * core.consistency(),
                    100 * paper.core().consistency(),
                    100 * noCore.consistency(),
                    100 * paper.noCore().consistency());
        }
    }

    private static void printSearch(List<Size> sizes, String extent) {
        var table = new Table(
                "`adaptive` with %d iterations a stop, %s".formatted(ITERATIONS_PER_STOP, extent),
                "customers",
                "drivers",
                "minutes",
                "minutes against `core` by the paper's method",
                "against `no-core` with the same search",
                "against `all-familiar` with the same search",
                "consistency",
                "consistency of `no-core`");
        for (Size size : sizes) {
            Means adaptive = size.of(ADAPTIVE);
            table.row(
                    "%,d | %.2f | %.0f | %+.1f%% | %+.1f%% | %+.1f%% | %.0f%% | %.0f%%",
                    size.paper().customers(),
                    adaptive.drivers(),
                    adaptive.minutes(),
                    above(adaptive.minutes(), size.of(PAPER_CORE).minutes()),
                    above(adaptive.minutes(), size.of(NO_CORE).minutes()),
                    above(adaptive.minutes(), size.of(BOUND).minutes()),
                    100 * adaptive.consistency(),
                    100 * size.of(NO_CORE).consistency());
        }
    }

    private static double above(double figure, double base) {
        return 100 * (figure / base - 1);
    }
}
