package org.territorydispatch.bench.policies;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.bench.cases.CaseDay;
import org.territorydispatch.engine.cells.Cell;
import org.territorydispatch.engine.cells.CellGenerator;
import org.territorydispatch.engine.cells.CellLocator;
import org.territorydispatch.engine.cells.Centres;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.cores.CoreDesigner;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Rota;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.Workday;
import org.territorydispatch.engine.support.Progress;

/** Sets a case up as the service would: cells, levels and a design from its history. */
public final class CaseScenario {
    private static final long SEED = 1;

    private CaseScenario() {}

    public static Scenario of(Case source, int days) {
        return of(source, days, LearningCurve.DEFAULT);
    }

    public static Scenario of(Case source, int days, LearningCurve curve) {
        return of(source, days, curve, SEED);
    }

    /** @param seed for the cells and the design */
    static Scenario of(Case source, int days, LearningCurve curve, long seed) {
        List<List<Stop>> delivered =
                source.history().stream().map(CaseDay::stops).toList();
        List<Cell> cells = source.cells().isPresent()
                ? CellGenerator.generate(
                        delivered,
                        source.depot(),
                        source.travel(),
                        source.cells().getAsInt(),
                        seed,
                        Progress.NONE)
                : namedCells(delivered);
        var locator = new CellLocator(cells);
        List<List<Stop>> history = delivered.stream().map(locator::assign).toList();
        List<Set<Visit>> visits = source.history().stream().map(CaseDay::visits).toList();
        List<LocalDate> dates = source.history().stream().map(CaseDay::date).toList();
        PerformanceMatrix levels = PerformanceMatrix.STRANGERS;
        for (Set<Visit> day : visits) {
            levels = levels.after(day, curve);
        }
        var problem = new DesignProblem(
                        source.depot(),
                        DemandStatistics.of(cells, history, source.depot(), source.travel(), Case.SERVICE_MINUTES),
                        IntStream.range(0, history.size())
                                .mapToObj(day -> new DesignProblem.PastDay(
                                        history.get(day), driversOf(visits.get(day)), dates.get(day), visits.get(day)))
                                .toList(),
                        source.drivers(),
                        source.travel(),
                        Costs.DEFAULT,
                        curve,
                        levels)
                .withWorkdays(source.workdays());
        Design design = CoreDesigner.design(
                problem, DesignOptions.defaults(seed), Runtime.getRuntime().availableProcessors(), Progress.NONE);
        Territories territories = new Territories(Map.of(), visits, Territories.DEFAULT_CONSISTENCY)
                .withHourConsistency(Territories.DEFAULT_HOUR_CONSISTENCY)
                .withCurve(curve)
                .withRota(new Rota(null, dates, source.workdays()))
                .withNewDesign(design.owners(), design.outlook());
        List<Workday> workdays = source.daysToPlan(days).stream()
                .map(day -> new Workday(locator.assign(day.stops()), source.onDuty(day.date()), day.date()))
                .toList();
        return new Scenario(source.depot(), source.travel(), Costs.DEFAULT, workdays, levels, territories);
    }

    private static int driversOf(Set<Visit> day) {
        return (int) day.stream().map(Visit::driver).distinct().count();
    }

    private static List<Cell> namedCells(List<List<Stop>> days) {
        return days.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Stop::cell, Collectors.mapping(Stop::place, Collectors.toList())))
                .entrySet()
                .stream()
                .map(cell -> new Cell(cell.getKey(), Centres.of(cell.getValue()), null))
                .toList();
    }
}
