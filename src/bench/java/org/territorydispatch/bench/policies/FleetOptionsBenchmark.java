package org.territorydispatch.bench.policies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.simulation.Dispatcher;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Simulation;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** What even routes cost, what a split price wins back on large cells, and how many drivers further trips save. */
public final class FleetOptionsBenchmark implements Benchmark {
    private static final int ITERATIONS_PER_STOP = 200;
    private static final int LARGE_CELLS = 30;

    @Override
    public void run(Settings settings) throws IOException {
        int days = settings.quick() ? 8 : 30;
        Case brasilia = Case.load(settings.data(), "brasilia");
        Scenario usual = CaseScenario.of(brasilia, days);
        if (settings.includes("balance")) {
            Table table = table("Even routes on brasilia", "balance");
            print(table, Stream.of(0.0, 0.2, 0.3, 0.4, 0.6, 1.0).map(dial -> new Trial("" + dial, usual, dial)));
        }
        if (settings.includes("split")) {
            Scenario large = CaseScenario.of(changed(brasilia, OptionalInt.of(LARGE_CELLS), 1), days);
            Stream<Trial> whole = Stream.of(new Trial("200 cells", usual, 0), new Trial("30 cells, whole", large, 0));
            Stream<Trial> split = Stream.of(30.0, 10.0, 3.0)
                    .map(price -> new Trial("30 cells, split at %.0f".formatted(price), splitAt(large, price), 0));
            print(table("Large cells on brasilia", "cells"), Stream.concat(whole, split));
        }
        if (settings.includes("trips")) {
            Case vans = Case.load(settings.data(), "brasilia-vans");
            print(
                    table("Trips on brasilia-vans", "maxTrips"),
                    Stream.of(1, 3)
                            .map(trips -> new Trial(
                                    "" + trips, CaseScenario.of(changed(vans, vans.cells(), trips), days), 0)));
        }
    }

    private record Trial(String label, Scenario scenario, double balance) {
        List<Plan> plans() {
            List<Plan> plans = new ArrayList<>();
            Dispatcher planner = (run, index, day, options, progress) -> {
                Budget budget = Budget.ofIterations(
                        (long) ITERATIONS_PER_STOP * day.stops().size(), 1);
                plans.add(Planner.plan(day, options.withBalance(balance), budget, progress));
                return plans.get(index);
            };
            Simulation.run(scenario, List.of(new Strategy(SimulatedPolicy.ADAPTIVE, true)), 1, planner, Progress.NONE);
            return plans;
        }
    }

    private static Table table(String title, String first) {
        return new Table(
                title,
                first,
                "drivers",
                "most drivers",
                "minutes",
                "shortest",
                "longest",
                "longest over shortest",
                "split cells",
                "unassigned");
    }

    private static void print(Table table, Stream<Trial> stream) {
        List<Trial> trials = stream.toList();
        List<List<Plan>> results = trials.parallelStream().map(Trial::plans).toList();
        for (int at = 0; at < trials.size(); at++) {
            List<Plan> plans = results.get(at);
            table.row(
                    "%s | %.2f | %d | %.0f | %.0f | %.0f | %.1f%% | %.1f | %.2f",
                    trials.get(at).label(),
                    mean(plans, plan -> plan.routes().size()),
                    plans.stream().mapToInt(plan -> plan.routes().size()).max().orElse(0),
                    mean(plans, Plan::durationMinutes),
                    mean(plans, plan -> durations(plan).getMin()),
                    mean(plans, plan -> durations(plan).getMax()),
                    mean(
                            plans,
                            plan -> 100
                                    * (durations(plan).getMax()
                                                    / durations(plan).getMin()
                                            - 1)),
                    mean(plans, plan -> plan.splitCells().size()),
                    mean(plans, plan -> plan.unassigned().size()));
        }
    }

    private static DoubleSummaryStatistics durations(Plan plan) {
        return plan.routes().stream().mapToDouble(Route::durationMinutes).summaryStatistics();
    }

    private static double mean(List<Plan> plans, ToDoubleFunction<Plan> figure) {
        return plans.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static Case changed(Case source, OptionalInt cells, int trips) {
        List<Driver> drivers = source.drivers().stream()
                .map(driver -> driver.withVehicle(driver.vehicle().withMaxTrips(trips)))
                .toList();
        return new Case(source.name(), source.depot(), source.travel(), drivers, cells, source.days());
    }

    private static Scenario splitAt(Scenario whole, double price) {
        return new Scenario(
                whole.depot(),
                whole.travel(),
                whole.costs().withSplitCellMinutes(price),
                whole.days(),
                whole.levels(),
                whole.territories());
    }
}
