package org.territorydispatch.bench.roads;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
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
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.roads.MapProbe;

/** What a large day on Andorra's roads takes, and what a plan loses by estimating far legs. */
public final class LargeRoadDayBenchmark implements Benchmark {
    private static final int STOPS_PER_DRIVER = 60;

    @Override
    public void run(Settings settings) throws IOException {
        var table = new Table(
                "Large days on roads",
                "stops",
                "legs",
                "time",
                "heap",
                "drivers",
                "unassigned",
                "kilometres",
                "cost of the plan");
        try (var map = new MapProbe(settings.data().resolve(AndorraBenchmark.MAP))) {
            for (int size : settings.quick() ? List.of(4_000) : List.of(4_000, 10_000)) {
                List<Point> places = new ArrayList<>(List.of(AndorraBenchmark.DEPOT));
                places.addAll(map.addresses(size, new SplittableRandom(1)));
                long iterations = (settings.quick() ? 20L : 100L) * size;
                measure(map, places, false, iterations, table);
                if (size <= 4_000) {
                    measure(map, places, true, iterations, table);
                }
            }
        }
    }

    private static void measure(MapProbe map, List<Point> places, boolean whole, long iterations, Table table) {
        long heapBefore = heapInUse();
        long start = System.nanoTime();
        Travel travel = whole ? map.wholeMatrix(places) : map.travel(places);
        double seconds = (System.nanoTime() - start) / 1e9;
        long megabytes = (heapInUse() - heapBefore) >> 20;

        List<Stop> stops = IntStream.range(1, places.size())
                .mapToObj(place -> new Stop("s" + place, places.get(place), null, 4, 1))
                .toList();
        List<Driver> drivers = IntStream.range(0, stops.size() / STOPS_PER_DRIVER)
                .mapToObj(number -> new Driver("d" + number, 480, 480, Double.POSITIVE_INFINITY))
                .toList();
        Plan plan = Planner.plan(
                new Day(stops, drivers, travel, Costs.DEFAULT, PerformanceMatrix.STRANGERS),
                new PlanOptions(Policy.NO_CORE, true, 1, Territories.NONE),
                Budget.ofIterations(iterations, Runtime.getRuntime().availableProcessors()),
                Progress.NONE);
        table.row(
                "%,d | %s | %.1f s | %d MB | %d | %d | %.0f | %.0f",
                stops.size(),
                whole ? "all" : "near",
                seconds,
                megabytes,
                plan.routes().size(),
                plan.unassigned().size(),
                plan.distanceKm(),
                plan.cost());
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
