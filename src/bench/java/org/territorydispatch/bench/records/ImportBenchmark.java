package org.territorydispatch.bench.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.operations.ServiceProcess;

/** Whether the time to import a history grows in step with its rows, in a small heap. */
public final class ImportBenchmark implements Benchmark {
    private static final int SMALL_RUNS = 3;

    @Override
    public void run(Settings settings) throws Exception {
        int days = settings.quick() ? 20 : 100;
        var table = new Table("Importing a history", "step", "details", "rows", "seconds", "times the small import");
        if (settings.includes("plain")) {
            measure(table, "no", days, BusyDepot::history);
        }
        if (settings.includes("details")) {
            measure(table, "yes", days, BusyDepot::historyWithDetails);
        }
    }

    private static void measure(Table table, String details, int days, IntFunction<byte[]> history) throws Exception {
        byte[] small = history.apply(days);
        byte[] large = history.apply(10 * days);
        try (var service = ServiceProcess.start(Map.of(), "-Xmx512m")) {
            List<Double> runs = new ArrayList<>();
            for (int run = 0; run < 2 * SMALL_RUNS; run++) {
                var depot = new BusyDepot(service.api(), "small-" + run);
                runs.add(BusyDepot.seconds(() -> depot.post(small, days)));
            }
            // The first runs warm the JVM, which would flatter the ratio.
            double few = BusyDepot.median(runs.subList(SMALL_RUNS, runs.size()));
            var depot = new BusyDepot(service.api(), "large");
            double many = BusyDepot.seconds(() -> depot.post(large, 10 * days));
            double moved = BusyDepot.seconds(() -> depot.putCells(0.25));

            int rows = days * BusyDepot.STOPS_A_DAY;
            table.row("import | %s | %,d | %.2f | 1", details, rows, few);
            table.row("import | %s | %,d | %.2f | %.1f", details, 10 * rows, many, many / few);
            table.row("replace the cells | %s | %,d | %.2f | %.1f", details, 10 * rows, moved, moved / few);
        }
    }
}
