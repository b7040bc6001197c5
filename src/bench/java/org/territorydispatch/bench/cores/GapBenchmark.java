package org.territorydispatch.bench.cores;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.cores.GapSolver;

/** The tabu search on public generalized assignment problems, against their best known costs. */
public final class GapBenchmark implements Benchmark {
    @Override
    public void run(Settings settings) throws IOException {
        Path folder = settings.data().resolve("gap");
        int iterations = settings.quick() ? 3_000 : 20_000;
        List<String[]> instances = Files.readAllLines(folder.resolve("best-known.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .filter(row -> settings.includes(row[0]))
                .toList();
        var table = new Table("Tabu search", "instance", "best known", "ours", "above", "seconds");
        double sum = 0;
        for (String[] row : instances) {
            Instance instance = Instance.read(folder.resolve(row[0] + ".txt"));
            long start = System.nanoTime();
            int[] agents = GapSolver.solve(instance.cost, instance.use, instance.capacity, iterations, 1);
            double seconds = (System.nanoTime() - start) / 1e9;
            double cost = instance.costOf(agents);
            double above = 100 * (cost / Double.parseDouble(row[3]) - 1);
            table.row("%s | %s | %.0f | %.2f%% | %.1f", row[0], row[3], cost, above, seconds);
            sum += above;
        }
        table.row("mean | | | %.2f%% |", sum / instances.size());
    }

    private record Instance(double[][] cost, double[][] use, double[] capacity) {
        static Instance read(Path file) throws IOException {
            PrimitiveIterator.OfInt numbers = Arrays.stream(
                            Files.readString(file).strip().split("\\s+"))
                    .mapToInt(Integer::parseInt)
                    .iterator();
            int agents = numbers.nextInt();
            int jobs = numbers.nextInt();
            var instance = new Instance(new double[jobs][agents], new double[jobs][agents], new double[agents]);
            for (double[][] byJob : List.of(instance.cost, instance.use)) {
                for (int at = 0; at < agents * jobs; at++) {
                    byJob[at % jobs][at / jobs] = numbers.nextInt();
                }
            }
            Arrays.setAll(instance.capacity, agent -> numbers.nextInt());
            return instance;
        }

        /** Infinite if an agent is overloaded. */
        double costOf(int[] agents) {
            double[] room = capacity.clone();
            double sum = 0;
            for (int job = 0; job < agents.length; job++) {
                room[agents[job]] -= use[job][agents[job]];
                sum += cost[job][agents[job]];
            }
            return Arrays.stream(room).allMatch(left -> left >= 0) ? sum : Double.POSITIVE_INFINITY;
        }
    }
}
