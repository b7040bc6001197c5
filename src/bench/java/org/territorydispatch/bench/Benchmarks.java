package org.territorydispatch.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.bench.cells.CellScaleBenchmark;
import org.territorydispatch.bench.cells.PMedianBenchmark;
import org.territorydispatch.bench.cores.GapBenchmark;
import org.territorydispatch.bench.roads.RoadMatrixBenchmark;

/** The benchmark command: {@code DATA [--quick] [--only=A,B] [NAME...]}. With no name, it runs them all. */
public final class Benchmarks {
    private Benchmarks() {}

    private static Map<String, Benchmark> byName() {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        // Policies

        // Routing

        // Public routing instances and peers

        // Cells
        all.put("p-median", new PMedianBenchmark());
        all.put("cells", new CellScaleBenchmark());

        // Core areas
        all.put("gap", new GapBenchmark());

        // Roads
        all.put("road-matrix", new RoadMatrixBenchmark());

        // Plans over HTTP

        // Learning curve

        // The record

        // Operations

        return all;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Benchmark> all = byName();
        List<String> names = new ArrayList<>();
        List<String> only = List.of();
        boolean quick = false;
        for (int i = 1; i < args.length; i++) {
            if (args[i].equals("--quick")) {
                quick = true;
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
                    "Got %s. Give a data folder, then any of --quick, --only=A,B and %s.%n",
                    List.of(args), all.keySet());
            System.exit(2);
        }
        var settings = new Settings(Path.of(args[0]), quick, only);
        for (String name : names.isEmpty() ? all.keySet() : names) {
            all.get(name).run(settings);
        }
    }
}
