package org.territorydispatch.engine.cores;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelModel;

/**
 * The facts that a design rests on. Cells and drivers are kept sorted by id, so their order changes nothing.
 *
 * @param history the days behind {@code cells}, oldest first, each stop with its cell; empty if the user gave the figures
 * @param drivers the roster, of at least one
 * @param levels the present ones
 * @param workdays by driver; one who is not listed works every day
 * @param minDrivers the fewest that the depot's plans use, or 0
 * @param balance how much even route durations matter to those plans, from 0 to 1
 */
public record DesignProblem(
        Point depot,
        List<CellDemand> cells,
        List<PastDay> history,
        List<Driver> drivers,
        TravelModel travel,
        Costs costs,
        LearningCurve curve,
        PerformanceMatrix levels,
        Map<String, Set<DayOfWeek>> workdays,
        int minDrivers,
        double balance) {

    /**
     * One day of the history.
     *
     * @param driversUsed 0 unless the record says who served the day
     * @param date null if it is not known; the history then says nothing about weekdays
     * @param visits who served which cell, as far as the record says
     */
    public record PastDay(
            List<Stop> stops, int driversUsed, @Nullable LocalDate date, Set<Visit> visits) {
        /** A day without a date or visits. */
        public PastDay(List<Stop> stops, int driversUsed) {
            this(stops, driversUsed, null, Set.of());
        }
    }

    public DesignProblem {
        if (drivers.isEmpty()) {
            throw new IllegalArgumentException("A design needs at least one driver");
        }
        cells = cells.stream().sorted(Comparator.comparing(CellDemand::id)).toList();
        history = List.copyOf(history);
        drivers = drivers.stream().sorted(Comparator.comparing(Driver::id)).toList();
        workdays = Map.copyOf(workdays);
    }

    /** A problem in which every driver works every day. */
    public DesignProblem(
            Point depot,
            List<CellDemand> cells,
            List<PastDay> history,
            List<Driver> drivers,
            TravelModel travel,
            Costs costs,
            LearningCurve curve,
            PerformanceMatrix levels) {
        this(depot, cells, history, drivers, travel, costs, curve, levels, Map.of(), 0, 0);
    }

    public DesignProblem withWorkdays(Map<String, Set<DayOfWeek>> byDriver) {
        return new DesignProblem(
                depot, cells, history, drivers, travel, costs, curve, levels, byDriver, minDrivers, balance);
    }

    public DesignProblem withEvenDays(int leastDrivers, double dial) {
        return new DesignProblem(
                depot, cells, history, drivers, travel, costs, curve, levels, workdays, leastDrivers, dial);
    }

    public DesignProblem withDrivers(List<Driver> others) {
        return new DesignProblem(
                depot, cells, history, others, travel, costs, curve, levels, workdays, minDrivers, balance);
    }

    /** @param days those behind {@code demand} */
    public DesignProblem withDemand(List<CellDemand> demand, List<PastDay> days) {
        return new DesignProblem(
                depot, demand, days, drivers, travel, costs, curve, levels, workdays, minDrivers, balance);
    }

    DesignProblem withLearning(LearningCurve otherCurve, PerformanceMatrix otherLevels) {
        return new DesignProblem(
                depot, cells, history, drivers, travel, costs, otherCurve, otherLevels, workdays, minDrivers, balance);
    }

    public boolean worksOn(String driver, DayOfWeek day) {
        Set<DayOfWeek> days = workdays.get(driver);
        return days == null || days.contains(day);
    }

    /** The weekdays on which the depot has a full day's work, so that each core area needs a driver. Monday is first. */
    public List<DayOfWeek> fullWeekdays() {
        return new Week(this).fullDays();
    }
}
