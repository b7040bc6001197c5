package org.territorydispatch.bench.instances;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** The planner on a folder of public instances, on all cores, against the best known costs. */
public final class InstanceBenchmark implements Benchmark {
    private static final double QUICK_SHARE = 0.1;

    private final String folder;
    private final String title;
    private final Function<Instance, String> group;
    private final ToDoubleFunction<Instance> seconds;

    private InstanceBenchmark(
            String folder, String title, Function<Instance, String> group, ToDoubleFunction<Instance> seconds) {
        this.folder = folder;
        this.title = title;
        this.group = group;
        this.seconds = seconds;
    }

    public static Benchmark capacitated() {
        return new InstanceBenchmark(
                "cvrp",
                "Capacitated routing",
                instance -> instance.name().startsWith("CMT") ? "CMT" : "X",
                instance -> instance.name().startsWith("CMT") ? 5 : 0.06 * instance.customers());
    }

    public static Benchmark timeWindows() {
        return new InstanceBenchmark(
                "vrptw",
                "Routing with time windows",
                instance -> instance.customers() + " customers",
                instance -> instance.customers() <= 100 ? 10 : 60);
    }

    public static Benchmark veryLarge() {
        return new InstanceBenchmark("belgium", "Very large capacitated routing", instance -> "All", instance -> 60);
    }

    @Override
    public void run(Settings settings) throws IOException {
        var table = new Table(title, "instance", "seconds", "iterations", "routes", "best known", "ours", "gap");
        var options = new PlanOptions(Policy.NO_CORE, true, settings.seed(), Territories.NONE);
        int threads = Runtime.getRuntime().availableProcessors();
        Map<String, DoubleSummaryStatistics> gaps = new LinkedHashMap<>();
        for (Instance instance : InstanceFiles.read(settings.data().resolve(folder))) {
            if (!settings.includes(instance.name())) {
                continue;
            }
            Day day = instance.day();
            double limit = seconds.applyAsDouble(instance) * (settings.quick() ? QUICK_SHARE : 1);
            long start = System.nanoTime();
            Plan plan = Planner.plan(day, options, Budget.ofSeconds(limit, System::nanoTime, threads), Progress.NONE);
            double taken = (System.nanoTime() - start) / 1e9;
            double cost = plan.unassigned().isEmpty() ? instance.costOf(nodesOf(plan)) : Double.POSITIVE_INFINITY;
            double gap = 100 * (cost / instance.bestKnown() - 1);
            gaps.computeIfAbsent(group.apply(instance), name -> new DoubleSummaryStatistics())
                    .accept(gap);
            table.row(
                    "%s | %.1f | %,d | %d | %.2f | %.2f | %.2f%%",
                    instance.name(), taken, plan.iterations(), plan.routes().size(), instance.bestKnown(), cost, gap);
        }
        gaps.forEach((name, gap) -> table.row("**%s, mean** | | | | | | **%.2f%%**", name, gap.getAverage()));
    }

    private static List<int[]> nodesOf(Plan plan) {
        return plan.routes().stream()
                .map(route -> route.itinerary().stops().stream()
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
    }
}
