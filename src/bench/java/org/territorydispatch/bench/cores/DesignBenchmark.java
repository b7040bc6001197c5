package org.territorydispatch.bench.cores;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.cores.CoreArea;
import org.territorydispatch.engine.cores.CoreDesigner;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/** Designs for whole depots: their shape, how well their workloads foretell real tours, and a redesign of each. */
public final class DesignBenchmark implements Benchmark {
    private static final List<String> CASES = List.of("rc-500-1", "rc-2000-1", "brasilia", "brasilia-vans");
    private static final int DAYS_DRIVEN = 10;
    private static final int ITERATIONS_PER_TOUR = 1_000;

    private record Result(String name, DesignProblem problem, Design design, double seconds) {}

    @Override
    public void run(Settings settings) throws IOException {
        List<Result> results = new ArrayList<>();
        var table = new Table(
                "Designs",
                "case",
                "cells",
                "core areas",
                "core share",
                "balance",
                "pieces",
                "λ",
                "above the bound",
                "workload error",
                "seconds");
        for (String name : CASES.stream().filter(settings::includes).toList()) {
            Case source = Case.load(settings.data(), name);
            DesignProblem problem = Problems.of(source);
            long start = System.nanoTime();
            Design design = CoreDesigner.design(problem, DesignOptions.defaults(1), Progress.NONE);
            var result = new Result(name, problem, design, (System.nanoTime() - start) / 1e9);
            results.add(result);
            table.row(
                    "%s | %d | %d | %.0f%% | %.2f | %d | %.2f | %.2f%% | %.1f%% | %.1f",
                    name,
                    problem.cells().size(),
                    design.coreAreas().size(),
                    100 * design.coreShare(),
                    design.balance(),
                    design.coreAreas().stream().mapToInt(CoreArea::pieces).sum(),
                    design.calibration().lambda(),
                    Problems.aboveBound(design),
                    100 * workloadError(source, result, settings.quick() ? 2 : DAYS_DRIVEN),
                    result.seconds);
        }
        var redesigns = new Table(
                "One more core area",
                "case",
                "the new core's stops",
                "stops moved",
                "ratio",
                "moved by a fresh design");
        results.forEach(result -> redesign(redesigns, result));
    }

    /** The mean distance of a core's meanMinutes from that of tours through its own stops, as a share of the shift. */
    private static double workloadError(Case source, Result result, int days) {
        return result.design.coreAreas().parallelStream()
                .mapToDouble(core -> {
                    Set<String> cells = Set.copyOf(core.territory().cells());
                    List<DesignProblem.PastDay> history = result.problem.history();
                    double driven = 0;
                    double stops = 0;
                    for (DesignProblem.PastDay day : history.subList(0, days)) {
                        List<Stop> own = day.stops().stream()
                                .filter(stop -> cells.contains(stop.cell()))
                                .toList();
                        driven += tourMinutes(source, own);
                        stops += own.size();
                    }
                    // These days may be busier than the mean, by which the estimate would be wronged.
                    double perStop = result.problem.cells().stream()
                                    .filter(cell -> cells.contains(cell.id()))
                                    .mapToDouble(CellDemand::meanMinutes)
                                    .sum()
                            / core.meanStops()
                            * result.problem.curve().limit();
                    double expected = core.meanMinutes() + (stops / days - core.meanStops()) * perStop;
                    return Math.abs(expected - driven / days) / core.shiftMinutes();
                })
                .average()
                .orElseThrow();
    }

    private static double tourMinutes(Case source, List<Stop> stops) {
        Day day = source.day(stops, PerformanceMatrix.uniform(LearningCurve.DEFAULT.limit()));
        var tireless = new Driver("d", 0, 1e5, Double.POSITIVE_INFINITY);
        return Planner.plan(
                        new Day(stops, List.of(tireless), day.travel(), day.costs(), day.levels()),
                        new PlanOptions(Policy.NO_CORE, true, 1, Territories.NONE),
                        Budget.ofIterations(ITERATIONS_PER_TOUR, 1),
                        Progress.NONE)
                .durationMinutes();
    }

    private static void redesign(Table table, Result result) {
        Design before = result.design;
        int count = before.coreAreas().size() + 1;
        Design after = CoreDesigner.design(
                result.problem, DesignOptions.defaults(1).from(before.territories(), count), Progress.NONE);
        Set<String> drivers = Set.copyOf(before.owners().values());
        double all = result.problem.cells().stream()
                .mapToDouble(CellDemand::meanStops)
                .sum();
        double added = after.coreAreas().stream()
                .filter(core -> !drivers.contains(core.territory().driver()))
                .mapToDouble(CoreArea::meanStops)
                .sum();
        double moved = stopsMoved(result.problem, before, after);
        double fresh = stopsMoved(result.problem, before, freshFor(result.problem, before, count));
        table.row(
                "%s | %.1f%% | %.1f%% | %.2f | %.1f%%",
                result.name, 100 * added / all, 100 * moved / all, moved / added, 100 * fresh / all);
    }

    /** A fresh design for drivers who know their present cores, so that it keeps them there where it can. */
    private static Design freshFor(DesignProblem problem, Design before, int count) {
        List<Level> known = before.owners().entrySet().stream()
                .map(owner -> new Level(
                        owner.getKey(), owner.getValue(), problem.curve().limit()))
                .toList();
        var familiar = new DesignProblem(
                problem.depot(),
                problem.cells(),
                problem.history(),
                problem.drivers(),
                problem.travel(),
                problem.costs(),
                problem.curve(),
                PerformanceMatrix.of(known));
        return CoreDesigner.design(familiar, Problems.options(count), Progress.NONE);
    }

    private static double stopsMoved(DesignProblem problem, Design before, Design after) {
        Map<String, String> was = before.owners();
        Map<String, String> is = after.owners();
        return problem.cells().stream()
                .filter(cell -> !Objects.equals(was.get(cell.id()), is.get(cell.id())))
                .mapToDouble(CellDemand::meanStops)
                .sum();
    }
}
