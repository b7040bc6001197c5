package org.territorydispatch.bench.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Scanner;
import java.util.stream.LongStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.cells.PMedian;

/** The swap search against the known optima of OR-Library's p-median instances. */
public final class PMedianBenchmark implements Benchmark {
    private record Instance(double[][] distances, int medians) {}

    @Override
    public void run(Settings settings) throws IOException {
        Path folder = settings.data().resolve("pmed");
        int seeds = settings.quick() ? 1 : 5;
        var table = new Table(
                "p-median, seeds 1 to " + seeds,
                "instance",
                "nodes",
                "p",
                "optimum",
                "mean gap",
                "worst gap",
                "seconds");
        var gaps = new DoubleSummaryStatistics();
        List<String> lines = Files.readAllLines(folder.resolve("optimal.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String name = line.split(",")[0];
            if (!settings.includes(name)) {
                continue;
            }
            double optimum = Double.parseDouble(line.split(",")[1]);
            Instance instance = read(folder.resolve(name + ".txt"));
            long start = System.nanoTime();
            DoubleSummaryStatistics gap = LongStream.rangeClosed(1, seeds)
                    .mapToDouble(seed -> 100 * (solve(instance, seed) / optimum - 1))
                    .summaryStatistics();
            table.row(
                    "%s | %d | %d | %.0f | %.2f%% | %.2f%% | %.2f",
                    name,
                    instance.distances().length,
                    instance.medians(),
                    optimum,
                    gap.getAverage(),
                    gap.getMax(),
                    (System.nanoTime() - start) / 1e9 / seeds);
            gaps.combine(gap);
        }
        table.row("all | | | | %.2f%% | %.2f%% |", gaps.getAverage(), gaps.getMax());
    }

    private static double solve(Instance instance, long seed) {
        double[] weights = new double[instance.distances().length];
        Arrays.fill(weights, 1);
        int[] medians = PMedian.of(instance.distances(), weights, instance.medians(), seed);
        return Arrays.stream(instance.distances())
                .mapToDouble(row ->
                        Arrays.stream(medians).mapToDouble(at -> row[at]).min().orElseThrow())
                .sum();
    }

    /** Distances are shortest paths. Of an edge listed twice, the later cost counts, as in the published optima. */
    private static Instance read(Path file) throws IOException {
        try (var numbers = new Scanner(file)) {
            int nodes = numbers.nextInt();
            int edges = numbers.nextInt();
            int medians = numbers.nextInt();
            double[][] distances = new double[nodes][nodes];
            for (int node = 0; node < nodes; node++) {
                Arrays.fill(distances[node], Double.POSITIVE_INFINITY);
                distances[node][node] = 0;
            }
            for (int edge = 0; edge < edges; edge++) {
                int from = numbers.nextInt() - 1;
                int to = numbers.nextInt() - 1;
                distances[from][to] = numbers.nextInt();
                distances[to][from] = distances[from][to];
            }
            for (int via = 0; via < nodes; via++) {
                for (double[] row : distances) {
                    for (int to = 0; to < nodes; to++) {
                        row[to] = Math.min(row[to], row[via] + distances[via][to]);
                    }
                }
            }
            return new Instance(distances, medians);
        }
    }
}
