package org.territorydispatch.bench.cores;

import java.util.List;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.bench.cases.CaseDay;
import org.territorydispatch.engine.cells.Cell;
import org.territorydispatch.engine.cells.CellGenerator;
import org.territorydispatch.engine.cells.CellLocator;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.simulation.GeneratedDepot;
import org.territorydispatch.engine.simulation.Layout;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelModel;

/** Design problems for the benchmarks: cells are generated, and every driver is a stranger. */
final class Problems {
    private Problems() {}

    static DesignProblem generated(int customers, int seed, double shiftMinutes) {
        var depot = new GeneratedDepot(customers, Layout.RC, seed);
        List<Driver> drivers = depot.drivers().stream()
                .map(driver -> new Driver(driver.id(), driver.shiftStartMinute(), shiftMinutes, driver.capacity()))
                .toList();
        return of(
                depot.location(),
                depot.days(0, GeneratedDepot.HISTORY_DAYS),
                depot.cellCount(),
                drivers,
                GeneratedDepot.TRAVEL);
    }

    /** For a case whose cells are generated. */
    static DesignProblem of(Case source) {
        List<List<Stop>> days = source.history().stream().map(CaseDay::stops).toList();
        return of(source.depot(), days, source.cells().orElseThrow(), source.drivers(), source.travel());
    }

    private static DesignProblem of(
            Point depot, List<List<Stop>> stops, int count, List<Driver> drivers, TravelModel travel) {
        List<Cell> cells = CellGenerator.generate(stops, depot, travel, count, 1, Progress.NONE);
        var locator = new CellLocator(cells);
        List<List<Stop>> days = stops.stream().map(locator::assign).toList();
        return new DesignProblem(
                depot,
                DemandStatistics.of(cells, days, depot, travel, Case.SERVICE_MINUTES),
                days.stream().map(day -> new DesignProblem.PastDay(day, 0)).toList(),
                drivers,
                travel,
                Costs.DEFAULT,
                LearningCurve.DEFAULT,
                PerformanceMatrix.STRANGERS);
    }

    static DesignOptions options(int coreAreas) {
        return DesignOptions.defaults(1).from(List.of(), coreAreas);
    }

    /** In per cent. */
    static double aboveBound(Design design) {
        return 100 * (design.objectiveMinutes() / design.lowerBoundMinutes() - 1);
    }
}
