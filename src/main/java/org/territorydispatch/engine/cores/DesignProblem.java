package org.territorydispatch.engine.cores;

import java.util.Comparator;
import java.util.List;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelModel;

/**
 * The facts that a design rests on. Cells and drivers are kept sorted by id, so their order changes nothing.
 *
 * @param history the days behind {@code cells}, each stop with its cell; empty if the user gave the figures
 * @param drivers the roster, of at least one
 * @param levels the present ones
 */
public record DesignProblem(
        Point depot,
        List<CellDemand> cells,
        List<PastDay> history,
        List<Driver> drivers,
        TravelModel travel,
        Costs costs,
        LearningCurve curve,
        PerformanceMatrix levels) {

    /** @param driversUsed 0 unless the record says who served the day */
    public record PastDay(List<Stop> stops, int driversUsed) {}

    public DesignProblem {
        if (drivers.isEmpty()) {
            throw new IllegalArgumentException("A design needs at least one driver");
        }
        cells = cells.stream().sorted(Comparator.comparing(CellDemand::id)).toList();
        history = List.copyOf(history);
        drivers = drivers.stream().sorted(Comparator.comparing(Driver::id)).toList();
    }
}
