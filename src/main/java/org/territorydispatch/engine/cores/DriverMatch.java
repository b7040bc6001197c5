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

    DriverMatch(DesignProblem problem, Region region) {
        this.problem = problem;
        this.region = region;
    }

    /** Matches on the cells nearest each seed, of which a driver counts as much as their shift and van can hold. */
    List<Anchor> toSeeds(List<Anchor> anchors) {
        int[] seeds = Anchor.seeds(anchors);
        int[] nearest = IntStream.range(0, region.size())
                .map(cell -> region.isOpen(cell) ? region.nearest(cell, seeds) : seeds.length)
                .toArray();
        double[] work = new double[seeds.length + 1];
        double[] size = new double[seeds.length + 1];
        for (int cell = 0; cell < nearest.length; cell++) {
            work[nearest[cell]] += region.work(cell);
            size[nearest[cell]] += region.demand(cell).meanSize();
        }
        Map<String, double[]> known = minutesSaved(nearest, seeds.length);
        return match(anchors, (core, driver) -> {
            double room = Math.max(0, Region.workingMinutes(driver) - region.roundTrip(seeds[core]));
            double held = Math.min(room / (work[core] + 1e-9), driver.capacity() / (size[core] + 1e-9));
            // Room beyond the mean day still helps a little, on busy days.
            double share = held < 1 ? held : 1.25 - 0.25 / held;
            return share * (WORTH_OF_ROOM * work[core] + saved(known, driver, core));
        });
    }

    /** Matches on the cores as they are, among drivers whose shift and van fit. A core keeps its driver in a tie. */
    List<Anchor> toCores(List<Anchor> anchors, Assignment plain) {
        Map<String, double[]> known = minutesSaved(plain.owners(), anchors.size());
        return match(anchors, (core, driver) -> {
            if (driver.equals(anchors.get(core).driver())) {
                return saved(known, driver, core) + 1e-6;
            }
            boolean fits = plain.usage(0).need(core, NONE, NONE) <= Region.workingMinutes(driver)
                    && plain.usage(1).need(core, NONE, NONE) <= driver.capacity();
            return fits ? saved(known, driver, core) : UNFIT;
        });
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

    /** By driver and owner, the minutes a day by which the driver beats a stranger in that owner's cells. */
    private Map<String, double[]> minutesSaved(int[] owners, int cores) {
        Map<String, double[]> saved =
                problem.drivers().stream().collect(Collectors.toMap(Driver::id, driver -> new double[cores + 1]));
        for (int cell = 0; cell < owners.length; cell++) {
            for (Map.Entry<String, Double> known :
                    problem.levels().knownIn(region.id(cell)).entrySet()) {
                double[] byOwner = saved.get(known.getKey());
                if (byOwner != null) {
                    byOwner[owners[cell]] += (1 - known.getValue()) * region.work(cell);
                }
            }
        }
        return saved;
    }

    private static double saved(Map<String, double[]> known, Driver driver, int core) {
        double[] byOwner = known.get(driver.id());
        return byOwner == null ? 0 : byOwner[core];
    }
}
