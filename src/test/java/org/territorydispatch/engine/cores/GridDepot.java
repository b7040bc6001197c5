package org.territorydispatch.engine.cores;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cells.Cell;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.TravelModel;

/** A depot amid a square of cells 2 km apart, driven at a kilometre a minute. Tests change its fields. */
final class GridDepot {
    static final double ANY_LOAD = Double.POSITIVE_INFINITY;

    /** The first day of the history. */
    static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);

    Point depot = new Point(10, 20);
    int side = 6;
    List<Driver> drivers = roster(5, 200, ANY_LOAD);
    TravelModel travel = new StraightLine(60, 1);
    PerformanceMatrix levels = PerformanceMatrix.STRANGERS;
    UnaryOperator<Stop> change = stop -> stop;
    Map<String, Set<DayOfWeek>> workdays = Map.of();
    /** By day of the history, who served which cell. */
    IntFunction<Set<Visit>> visits = day -> Set.of();

    private final List<int[]> counts = new ArrayList<>();
    private final List<Integer> driversUsed = new ArrayList<>();

    static List<Driver> roster(int count, double shiftMinutes, double capacity) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Driver("d" + number, 480, shiftMinutes, capacity))
                .toList();
    }

    /** A day with this many stops in every cell. */
    GridDepot day(int stops, int used) {
        counts.add(IntStream.range(0, side * side).map(cell -> stops).toArray());
        driversUsed.add(used);
        return this;
    }

    /** Days with one to three stops in each cell. */
    GridDepot days(int days, long seed) {
        var random = new SplittableRandom(seed);
        for (int day = 0; day < days; day++) {
            counts.add(random.ints((long) side * side, 1, 4).toArray());
            driversUsed.add(0);
        }
        return this;
    }

    DesignProblem problem() {
        var plane = new Plane(depot);
        List<Cell> cells = IntStream.range(0, side * side)
                .mapToObj(cell -> new Cell(
                        "%c%d".formatted('A' + cell / side, 1 + cell % side),
                        plane.pointAt(2 * (cell % side) - side + 1.1, 2 * (cell / side) - side + 1.03)))
                .toList();
        List<List<Stop>> days = counts.stream().map(day -> stops(cells, day)).toList();
        return new DesignProblem(
                        depot,
                        DemandStatistics.of(cells, days, depot, new StraightLine(60, 1), 5),
                        IntStream.range(0, days.size())
                                .mapToObj(day -> new DesignProblem.PastDay(
                                        days.get(day), driversUsed.get(day), MONDAY.plusDays(day), visits.apply(day)))
                                .toList(),
                        drivers,
                        travel,
                        Costs.DEFAULT,
                        LearningCurve.DEFAULT,
                        levels)
                .withWorkdays(workdays);
    }

    Design design(@Nullable Integer coreAreas) {
        return design(new DesignOptions(coreAreas, 0.1, 2, 1, Map.of(), Set.of(), List.of(), 0));
    }

    Design design(DesignOptions options) {
        return CoreDesigner.design(problem(), options, Progress.NONE);
    }

    private List<Stop> stops(List<Cell> cells, int[] perCell) {
        List<Stop> stops = new ArrayList<>();
        for (int cell = 0; cell < perCell.length; cell++) {
            for (int left = perCell[cell]; left > 0; left--) {
                stops.add(change.apply(new Stop(
                        "s" + stops.size(),
                        cells.get(cell).location(),
                        cells.get(cell).id(),
                        5,
                        1)));
            }
        }
        return stops;
    }
}
