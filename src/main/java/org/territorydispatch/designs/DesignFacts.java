package org.territorydispatch.designs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.cores.CoreDesigner;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.cores.NoDesignException;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Vehicle;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.platform.Problem;

/**
 * A depot as the designer sees it.
 *
 * @param dates those of the problem's history
 * @param names by id, what to call each driver
 * @param reserves the drivers who are long unseen, or away for most of the coming weeks
 * @param calendarsGiven whether the problem's workdays are the roster's own, and not read from the record
 */
record DesignFacts(
        DesignProblem problem,
        List<PlacedCell> cells,
        List<LocalDate> dates,
        Map<String, String> names,
        Set<String> reserves,
        boolean calendarsGiven) {
    /** A driver's name in quotes, for a message. */
    String nameOf(String driver) {
        return Problem.quote(names.getOrDefault(driver, driver));
    }

    Set<String> roster() {
        return problem.drivers().stream().map(Driver::id).collect(Collectors.toSet());
    }

    /** Answers 409 if no cell can go in a core area. */
    Design design(DesignOptions options, int threads, Progress progress) {
        try {
            return CoreDesigner.design(problem.withDrivers(candidates(options)), options, threads, progress);
        } catch (NoDesignException e) {
            throw Problem.conflict(String.valueOf(e.getMessage()));
        }
    }

    /** The facts of the last days alone. */
    DesignFacts lastDays(int count) {
        int first = dates.size() - count;
        if (first <= 0) {
            return this;
        }
        List<CellDemand> demand =
                problem.cells().stream().map(cell -> since(cell, first)).toList();
        return new DesignFacts(
                problem.withDemand(demand, problem.history().subList(first, dates.size())),
                cells,
                dates.subList(first, dates.size()),
                names,
                reserves,
                calendarsGiven);
    }

    /** The figures of a design's layout now. A driver who has left counts with the shift and van that they had. */
    Design measure(DesignDocument design, CellLayout layout) {
        Set<String> roster = roster();
        List<Driver> drivers = new ArrayList<>(problem.drivers());
        for (CoreAreaView core : design.coreAreas()) {
            if (!roster.contains(core.driver())) {
                double capacity = Objects.requireNonNullElse(core.capacity(), Double.POSITIVE_INFINITY);
                drivers.add(new Driver(core.driver(), 0, core.shiftMinutes(), capacity)
                        .withVehicle(Vehicle.PLAIN.withMaxTrips(core.trips())));
            }
        }
        return CoreDesigner.measure(
                problem.withDrivers(drivers), design.options(layout), layout.territories(), design.calibration());
    }

    /**
     * Those who may get a core area. A reserve is among them only if they have fixed cells or a core already, or if
     * more core areas are asked for than there are other drivers.
     */
    private List<Driver> candidates(DesignOptions options) {
        Set<String> passedOver = new HashSet<>(reserves);
        options.fixedCells().values().forEach(passedOver::remove);
        options.earlier().forEach(core -> passedOver.remove(core.driver()));
        int wanted = Objects.requireNonNullElse(
                options.coreAreas(), Math.max(1, options.earlier().size()));
        for (Driver driver : problem.drivers()) {
            if (problem.drivers().size() - passedOver.size() < wanted) {
                passedOver.remove(driver.id());
            }
        }
        return problem.drivers().stream()
                .filter(driver -> !passedOver.contains(driver.id()))
                .toList();
    }

    private static CellDemand since(CellDemand cell, int first) {
        double[] stops = Arrays.copyOfRange(cell.dailyStops(), first, cell.dailyStops().length);
        double[] minutes = Arrays.copyOfRange(cell.dailyMinutes(), first, cell.dailyMinutes().length);
        double[] sizes = Arrays.copyOfRange(cell.dailySize(), first, cell.dailySize().length);
        return new CellDemand(
                cell.id(),
                cell.centre(),
                mean(stops),
                DemandStatistics.deviation(stops),
                mean(stops) > 0 ? mean(minutes) / mean(stops) : cell.minutesPerStop(),
                mean(sizes),
                DemandStatistics.deviation(sizes),
                stops,
                minutes,
                sizes);
    }

    /** A series that was shifted to a user's figures may dip under zero. */
    private static double mean(double[] series) {
        return Math.max(0, Arrays.stream(series).average().orElse(0));
    }
}
