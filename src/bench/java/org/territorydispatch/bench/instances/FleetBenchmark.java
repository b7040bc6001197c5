package org.territorydispatch.bench.instances;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** The planner on a folder of public instances with fleets, on all cores, against the best known costs. */
public record FleetBenchmark(String folder) implements Benchmark {
    public static final List<String> FOLDERS =
            List.of("pickup-delivery", "open", "ortec", "skills", "multi-depot", "multi-trip", "fleet");

    @Override
    public void run(Settings settings) throws IOException {
        var table = new Table(
                "Fleets: " + folder, "instance", "seconds", "iterations", "routes", "best known", "ours", "gap");
        var options = new PlanOptions(Policy.NO_CORE, true, settings.seed(), Territories.NONE);
        var gaps = new DoubleSummaryStatistics();
        double limit = settings.quick() ? 10 : 60;
        for (FleetInstance instance : FleetFiles.read(settings.data().resolve(folder))) {
            if (settings.includes(instance.name())) {
                Day day = instance.day();
                long start = System.nanoTime();
                Plan plan = Planner.plan(
                        day,
                        options,
                        Budget.ofSeconds(
                                limit, System::nanoTime, Runtime.getRuntime().availableProcessors()),
                        Progress.NONE);
                double taken = (System.nanoTime() - start) / 1e9;
                double cost = costOf(instance, plan);
                double gap = 100 * (cost / instance.bestKnown() - 1);
                gaps.accept(gap);
                table.row(
                        "%s | %.1f | %,d | %d | %.2f | %.2f | %.2f%%",
                        instance.name(),
                        taken,
                        plan.iterations(),
                        plan.routes().size(),
                        instance.bestKnown(),
                        cost,
                        gap);
            }
        }
        table.row("**Mean** | | | | | | **%.2f%%**", gaps.getAverage());
    }

    /** Infinite if a customer is left over. */
    static double costOf(FleetInstance instance, Plan plan) {
        Map<Integer, List<Integer>> routes = new HashMap<>();
        for (Itinerary route : plan.routes().stream().map(Route::itinerary).toList()) {
            routes.put(
                    Integer.valueOf(route.driver()),
                    route.stops().stream()
                            .flatMap(id -> route.tripStarts().contains(id)
                                    ? Stream.of(FleetInstance.RELOAD, Integer.valueOf(id))
                                    : Stream.of(Integer.valueOf(id)))
                            .toList());
        }
        return plan.unassigned().isEmpty() ? instance.costOf(routes) : Double.POSITIVE_INFINITY;
    }
}
