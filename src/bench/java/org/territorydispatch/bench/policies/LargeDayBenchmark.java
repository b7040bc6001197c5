package org.territorydispatch.bench.policies;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;

/** How time and memory grow with the day. Every driver knows yesterday's area, so levels and prices are in play. */
public final class LargeDayBenchmark implements Benchmark {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final double STOPS_PER_SQUARE_KM = 12;
    private static final double CELL_SIDE_KM = 0.6;
    private static final int HEAP_SAMPLES = 10;
    private static final int WARM_UP_RUNS = 3;

    private record Size(int stops, int drivers, boolean cells, double seconds) {}

    @Override
    public void run(Settings settings) {
        double scale = settings.quick() ? 0.2 : 1;
        // With both cores searching, the compiler needs about ten seconds to finish its work.
        for (int run = 0; run < WARM_UP_RUNS; run++) {
            measure(new Size(1000, 16, true, 4 * scale), null);
        }
        var table = new Table(
                "Large days, in a heap of %d MB".formatted(Runtime.getRuntime().maxMemory() >> 20),
                "stops",
                "drivers",
                "cells",
                "limit, s",
                "took, s",
                "µs per iteration",
                "live heap, kB per stop",
                "unassigned");
        for (Size size : List.of(
                new Size(1000, 16, true, 3 * scale),
                new Size(10_000, 160, true, 30 * scale),
                new Size(10_000, 160, true, 1),
                new Size(10_000, 160, false, 1),
                new Size(5000, 80, true, 2),
                new Size(5000, 300, true, 2))) {
            measure(size, table);
        }
    }

    private static void measure(Size size, Table table) {
        long emptyHeap = liveBytes();
        Day strangers = day(size);
        var paper = new PlanOptions(Policy.NO_CORE, false, 1, Territories.NONE);
        var yesterday = Planner.plan(strangers, paper, Budget.ofIterations(0, THREADS), Progress.NONE)
                .visits();
        Day day = strangers.withLevels(PerformanceMatrix.STRANGERS.after(yesterday, LearningCurve.DEFAULT));
        var options = new PlanOptions(
                Policy.ADAPTIVE,
                true,
                1,
                Territories.NONE
                        .withConsistency(Territories.DEFAULT_CONSISTENCY)
                        .after(yesterday));
        long start = System.nanoTime();
        Plan plan =
                Planner.plan(day, options, Budget.ofSeconds(size.seconds(), System::nanoTime, THREADS), Progress.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (table != null) {
            table.row(
                    "%d | %d | %s | %.0f | %.2f | %s | %.1f | %d",
                    size.stops(),
                    size.drivers(),
                    size.cells() ? "yes" : "no",
                    size.seconds(),
                    seconds,
                    // In a second or two, preparation is much of the time.
                    size.seconds() < 3 ? "" : String.format(Locale.ROOT, "%.2f", seconds * 1e6 / plan.iterations()),
                    (peakBytes(day, options) - emptyHeap) / 1000.0 / size.stops(),
                    plan.unassigned().size());
        }
    }

    /** In a run of its own, since collecting stops the search: the most that is live at points inside it. */
    private static long peakBytes(Day day, PlanOptions options) {
        var sampler = new Progress() {
            private double share;

            private int samples;
            private long peak;

            @Override
            public synchronized void report(double done) {
                share = done;
            }

            /** Asked between batches of iterations, while the parts' tables are in use. */
            @Override
            public synchronized boolean finishRequested() {
                if (samples < HEAP_SAMPLES && share > 0.7) {
                    samples++;
                    peak = Math.max(peak, liveBytes());
                }
                return samples == HEAP_SAMPLES;
            }
        };
        Planner.plan(day, options, Budget.ofIterations(40L * day.stops().size(), THREADS), sampler);
        return sampler.peak;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Stops spread evenly around the depot, equally dense at every size, in square cells. */
    private static Day day(Size size) {
        var random = new SplittableRandom(1);
        List<Point> places = new ArrayList<>(List.of(new Point(0, 0)));
        var plane = new Plane(places.get(0));
        double half = Math.sqrt(size.stops() / STOPS_PER_SQUARE_KM) / 2;
        List<Stop> stops = new ArrayList<>();
        for (int stop = 0; stop < size.stops(); stop++) {
            double east = random.nextDouble(-half, half);
            double north = random.nextDouble(-half, half);
            String cell = Math.round(east / CELL_SIDE_KM) + ":" + Math.round(north / CELL_SIDE_KM);
            places.add(plane.pointAt(east, north));
            stops.add(new Stop("s" + stop, places.get(stop + 1), size.cells() ? cell : null, 5, 1));
        }
        List<Driver> drivers = IntStream.range(0, size.drivers())
                .mapToObj(driver -> new Driver("d" + driver, 480, 480, Double.POSITIVE_INFINITY))
                .toList();
        return new Day(
                stops, drivers, new StraightLine(30, 1.3).between(places), Costs.DEFAULT, PerformanceMatrix.STRANGERS);
    }
}
