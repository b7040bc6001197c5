package org.territorydispatch.engine.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.cells.Cell;
import org.territorydispatch.engine.cells.CellGenerator;
import org.territorydispatch.engine.cells.CellLocator;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.cores.CoreDesigner;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;

/** Sets a generated depot up as a real one would be: cells and cores from its history, and drivers who are strangers. */
public final class GeneratedScenario {
    private GeneratedScenario() {}

    /** On the caller's thread alone. */
    public static Scenario of(GeneratedDepot depot, int days, long seed, Progress progress) {
        return of(depot, days, seed, 1, progress);
    }

    /** The scenario of the days that follow the history. */
    public static Scenario of(GeneratedDepot depot, int days, long seed, int threads, Progress progress) {
        Point location = depot.location();
        List<Driver> drivers = depot.drivers();
        int first = GeneratedDepot.HISTORY_DAYS;
        List<List<Stop>> orders = depot.days(0, first + days);
        List<Cell> cells = CellGenerator.generate(
                orders.subList(0, first),
                location,
                GeneratedDepot.TRAVEL,
                depot.cellCount(),
                seed,
                progress.between(0, 0.2));
        List<List<Stop>> placed = place(orders, new CellLocator(cells));
        List<List<Stop>> history = placed.subList(0, first);
        var problem = new DesignProblem(
                location,
                DemandStatistics.of(cells, history, location, GeneratedDepot.TRAVEL, 0),
                history.stream().map(day -> new DesignProblem.PastDay(day, 0)).toList(),
                drivers,
                GeneratedDepot.TRAVEL,
                Costs.DEFAULT,
                LearningCurve.DEFAULT,
                PerformanceMatrix.STRANGERS);
        var territories = new Territories(Map.of(), List.of(), Territories.DEFAULT_CONSISTENCY)
                .withHourConsistency(Territories.DEFAULT_HOUR_CONSISTENCY);
        if (!cells.isEmpty()) {
            Design design =
                    CoreDesigner.design(problem, DesignOptions.defaults(seed), threads, progress.between(0.2, 1));
            territories = territories.withNewDesign(design.owners(), design.outlook());
        }
        return new Scenario(
                location,
                problem.travel(),
                problem.costs(),
                placed.stream()
                        .skip(first)
                        .map(day -> new Workday(day, drivers))
                        .toList(),
                problem.levels(),
                territories);
    }

    /** A customer's stop is the same every day, so all days share one copy of it. */
    private static List<List<Stop>> place(List<List<Stop>> days, CellLocator locator) {
        Map<String, Stop> placed = new HashMap<>();
        return days.stream()
                .map(day -> day.stream()
                        .map(stop -> placed.computeIfAbsent(stop.id(), id -> locator.assign(stop)))
                        .toList())
                .toList();
    }
}
