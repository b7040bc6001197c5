package org.territorydispatch.engine.cores;

import static org.territorydispatch.engine.cores.Usage.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.support.Hungarian;

/** Gives cores to drivers by the Hungarian method, so that as much as possible of what they know is kept. */
final class DriverMatch {
    /** What a minute in a core is worth even to a stranger, who will learn it: lets a long shift beat a short one. */
    private static final double WORTH_OF_ROOM = 0.05;

    private static final double UNFIT = -1e9;

    private final DesignProblem problem;
    private final Region region;
    private final Map<Driver, Double> attendance;

    DriverMatch(DesignProblem problem, Region region, Week week) {
        this.problem = problem;
        this.region = region;
        attendance = problem.drivers().stream().collect(Collectors.toMap(driver -> driver, week::attendance));
    }

    /** Matches on the cells nearest each seed, of which a driver counts as much as their shift and van can hold. */
    List<Anchor> toSeeds(List<Anchor> anchors) {
        int[] seeds = Anchor.seeds(anchors);
        int[] nearest = IntStream.range(0, region.size())
                .map(cell -> region.isOpen(cell) ? region.nearest(cell, seeds) : seeds.length)
                .toArray();
        List<AreaWork> areas = areas(anchors, nearest);
        return match(anchors, (core, driver) -> {
            double held = areas.get(core).shareHeldBy(driver);
            // Room beyond the mean day still helps a little, on busy days.
            return worth(areas.get(core), driver, held < 1 ? held : 1.25 - 0.25 / held);
        });
    }

    /** Matches on the cores as they are, among drivers whose shift and van fit. A core keeps its driver in a tie. */
    List<Anchor> toCores(List<Anchor> anchors, Assignment plain) {
        List<AreaWork> areas = areas(anchors, plain.owners());
        return match(anchors, (core, driver) -> {
            if (driver.equals(anchors.get(core).driver())) {
                return worth(areas.get(core), driver, 1) + 1e-6;
            }
            boolean fits = plain.usage(0).need(core, NONE, NONE) <= Region.workingMinutes(driver)
                    && plain.usage(1).need(core, NONE, NONE) <= driver.capacity();
            return fits ? worth(areas.get(core), driver, 1) : UNFIT;
        });
    }

    /** In minutes a day, for a driver who does this share of the area's work on the days when they are on duty. */
    private double worth(AreaWork area, Driver driver, double share) {
        return share
                * attendance.getOrDefault(driver, 1.0)
                * (WORTH_OF_ROOM * area.minutes() + area.minutesSavedBy(driver, problem.levels()));
    }

    private List<AreaWork> areas(List<Anchor> anchors, int[] owners) {
        return IntStream.range(0, anchors.size())
                .mapToObj(core -> new AreaWork(
                        region,
                        region.select(cell -> owners[cell] == core),
                        anchors.get(core).seed()))
                .toList();
    }

    private List<Anchor> match(List<Anchor> anchors, ToDoubleBiFunction<Integer, Driver> worth) {
        Set<Driver> taken =
                anchors.stream().filter(Anchor::bound).map(Anchor::driver).collect(Collectors.toSet());
        List<Driver> free = problem.drivers().stream()
                .filter(driver -> !taken.contains(driver))
                .toList();
        int[] cores = IntStream.range(0, anchors.size())
                .filter(core -> !anchors.get(core).bound())
                .toArray();
        double[][] cost = new double[cores.length][free.size()];
        for (int row = 0; row < cores.length; row++) {
            for (int column = 0; column < free.size(); column++) {
                cost[row][column] = -worth.applyAsDouble(cores[row], free.get(column));
            }
        }
        int[] chosen = Hungarian.assign(cost);
        List<Anchor> matched = new ArrayList<>(anchors);
        for (int row = 0; row < cores.length; row++) {
            matched.set(cores[row], anchors.get(cores[row]).drivenBy(free.get(chosen[row])));
        }
        return matched;
    }
}
