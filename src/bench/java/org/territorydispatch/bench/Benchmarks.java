package org.territorydispatch.bench;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.territorydispatch.bench.cells.CellScaleBenchmark;
import org.territorydispatch.bench.cells.ExperimentBenchmark;
import org.territorydispatch.bench.cells.PMedianBenchmark;
import org.territorydispatch.bench.cores.BoundBenchmark;
import org.territorydispatch.bench.cores.DesignBenchmark;
import org.territorydispatch.bench.cores.DesignScaleBenchmark;
import org.territorydispatch.bench.cores.GapBenchmark;
import org.territorydispatch.bench.fitting.CurveFitBenchmark;
import org.territorydispatch.bench.fitting.SavingsBenchmark;
import org.territorydispatch.bench.fitting.SizingBenchmark;
import org.territorydispatch.bench.fitting.TimesBenchmark;
import org.territorydispatch.bench.instances.FleetBenchmark;
import org.territorydispatch.bench.instances.InstanceBenchmark;
import org.territorydispatch.bench.map.MapBenchmark;
import org.territorydispatch.bench.operations.ChaosBenchmark;
import org.territorydispatch.bench.operations.CrashBenchmark;
import org.territorydispatch.bench.operations.FuzzBenchmark;
import org.territorydispatch.bench.operations.LimitsBenchmark;
import org.territorydispatch.bench.operations.LoadBenchmark;
import org.territorydispatch.bench.peers.PeersBenchmark;
import org.territorydispatch.bench.plans.ChicagoBenchmark;
import org.territorydispatch.bench.plans.LivePickupBenchmark;
import org.territorydispatch.bench.plans.ReplanBenchmark;
import org.territorydispatch.bench.policies.ConsistencyBenchmark;
import org.territorydispatch.bench.policies.FleetOptionsBenchmark;
import org.territorydispatch.bench.policies.IterationBenchmark;
import org.territorydispatch.bench.policies.LargeDayBenchmark;
import org.territorydispatch.bench.policies.PoliciesBenchmark;
import org.territorydispatch.bench.records.ImportBenchmark;
import org.territorydispatch.bench.records.LongRecordBenchmark;
import org.territorydispatch.bench.records.ReportBenchmark;
import org.territorydispatch.bench.roads.AndorraBenchmark;
import org.territorydispatch.bench.roads.LargeRoadDayBenchmark;
import org.territorydispatch.bench.roads.RoadMatrixBenchmark;

/** The benchmark command: {@code DATA [--quick] [--only=A,B] [--seed=N] [NAME...]}. With no name, it runs them all. */
public final class Benchmarks {
    private Benchmarks() {}

    private static Map<String, Benchmark> byName() {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        // Policies
        all.put("policies", new PoliciesBenchmark());
        all.put("consistency", new ConsistencyBenchmark());

        // Routing
        all.put("large-days", new LargeDayBenchmark());
        all.put("iterations", new IterationBenchmark());
        all.put("fleet-options", new FleetOptionsBenchmark());

        // Public routing instances and peers
        all.put("cvrp", InstanceBenchmark.capacitated());
        all.put("vrptw", InstanceBenchmark.timeWindows());
        all.put("belgium", InstanceBenchmark.veryLarge());
        FleetBenchmark.FOLDERS.forEach(folder -> all.put(folder, new FleetBenchmark(folder)));
        all.put("peers", new PeersBenchmark());

        // Cells
        all.put("experiment", new ExperimentBenchmark());
        all.put("p-median", new PMedianBenchmark());
        all.put("cells", new CellScaleBenchmark());

        // Core areas
        all.put("gap", new GapBenchmark());
        all.put("design-bound", new BoundBenchmark());
        all.put("designs", new DesignBenchmark());
        all.put("design-scale", new DesignScaleBenchmark());

        // Roads
        all.put("road-matrix", new RoadMatrixBenchmark());
        all.put("road-days", new LargeRoadDayBenchmark());
        all.put("andorra", new AndorraBenchmark());

        // Plans over HTTP
        all.put("chicago", new ChicagoBenchmark());
        all.put("replan", new ReplanBenchmark());
        all.put("live-pickup", new LivePickupBenchmark());

        // Learning curve
        all.put("curve-fit", new CurveFitBenchmark());

        // Times and questions
        all.put("times", new TimesBenchmark());
        all.put("savings", new SavingsBenchmark());
        all.put("sizing", new SizingBenchmark());

        // The record
        all.put("import", new ImportBenchmark());
        all.put("reports", new ReportBenchmark());
        all.put("long-record", new LongRecordBenchmark());

        // Operations
        all.put("crash", new CrashBenchmark());
        all.put("chaos", new ChaosBenchmark());
        all.put("load", new LoadBenchmark());
        all.put("limits", new LimitsBenchmark());
        all.put("fuzz", new FuzzBenchmark());

        // The map
        all.put("map", new MapBenchmark());

        return all;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Benchmark> all = byName();
        List<String> names = new ArrayList<>();
        List<String> only = List.of();
        boolean quick = false;
        long seed = 1;
        for (int i = 1; i < args.length; i++) {
            if (args[i].equals("--quick")) {
                quick = true;
            } else if (args[i].matches("--seed=\\d+")) {
                seed = Long.parseLong(args[i].substring("--seed=".length()));
            } else if (args[i].startsWith("--only=")) {
                only = List.of(args[i].substring("--only=".length()).split(","));
            } else {
                names.add(args[i]);
            }
        }
        if (args.length == 0
                || !Files.isDirectory(Path.of(args[0]))
                || !all.keySet().containsAll(names)) {
            System.err.printf(
                    "Got %s. Give a data folder, then any of --quick, --only=A,B, --seed=N and %s.%n",
                    List.of(args), all.keySet());
            System.exit(2);
        }
        // The libraries' own reports would break up the tables.
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.WARN);
        var settings = new Settings(Path.of(args[0]), quick, only, seed);
        for (String name : names.isEmpty() ? all.keySet() : names) {
            all.get(name).run(settings);
        }
    }
}
