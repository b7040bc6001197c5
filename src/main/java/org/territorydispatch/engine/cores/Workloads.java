package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/** What cells ask of a core's shift and van. */
final class Workloads {
    // A core is too light under this share of an even split of the work, unless it fills this share of its room.
    private static final double FLOOR_OF_SPLIT = 0.65;
    private static final double FLOOR_OF_ROOM = 0.5;

    private final Region region;
    /** The level of a driver who knows their core. */
    private final double level;

    private final double tau;
    private final double localLambda;
    private final double[] waiting;
    /** A stranger's, inside each cell, in a plain van. */
    private final DailyUse minutes;

    private final AreaWork openWork;
    /** Those that some van has. */
    private final List<VanLimit> limits;
    /** By limit, the minutes of work that come with each unit of it. */
    private final double[] minutesPerUnit;
    /** By number of cores, each limit's table of means. They are the same for any seeds, and seeds move often. */
    private final Map<Integer, List<double[][]>> loadTables = new HashMap<>();

    Workloads(DesignProblem problem, Region region, Calibration calibration, double tau) {
        this.region = region;
        this.tau = tau;
        level = problem.curve().limit();
        localLambda = calibration.localLambda();
        waiting = new double[region.size()];
        for (DesignProblem.PastDay day : problem.history()) {
            for (Stop stop : day.stops()) {
                int cell = stop.cell() == null ? Region.UNKNOWN : region.number(stop.cell());
                if (cell != Region.UNKNOWN && SampleTours.mayWait(stop)) {
                    waiting[cell] +=
                            calibration.waitingPerWindow() / problem.history().size();
                }
            }
        }
        List<CellDemand> cells = problem.cells();
        minutes = DailyUse.of(
                cells.stream().mapToDouble(CellDemand::meanMinutes).toArray(),
                cells.stream()
                        .mapToDouble(cell -> cell.minutesPerStop() * cell.stdDevStops())
                        .toArray(),
                cells.stream().map(CellDemand::dailyMinutes).toArray(double[][]::new));
        openWork = new AreaWork(region, region.select(region::isOpen));
        limits = region.limits().stream()
                .filter(limit ->
                        problem.drivers().stream().anyMatch(driver -> Double.isFinite(limit.capacity(driver, 1))))
                .toList();
        minutesPerUnit = limits.stream()
                .mapToDouble(limit -> limit.use().meanOf(openWork.cells()))
                .map(total -> total > 0 && openWork.minutes() > 0 ? level * openWork.minutes() / total : 1)
                .toArray();
    }

    /** A cell's mean minutes of waiting for windows, which no familiarity shortens. */
    double waiting(int cell) {
        return waiting[cell];
    }

    /** For a core that has no cells yet: the trips with which its driver can take on most. */
    int likelyTrips(Anchor anchor) {
        return openWork.bestTrips(anchor.driver(), anchor.seed());
    }

    /** The fewest trips that carry these cells' busy day, or all that the driver may make. */
    int trips(Driver driver, int[] cells) {
        double needed = 1;
        for (VanLimit limit : limits) {
            double need = limit.use().needOf(cells, tau) - 1e-6;
            if (limit.isPerTrip() && need > 0) {
                needed = Math.max(needed, Math.ceil(need / limit.capacity(driver, 1)));
            }
        }
        return (int) Math.min(needed, driver.vehicle().maxTrips());
    }

    /** Whether these cells' busy day is within the shift and every limit of the anchor's driver. */
    boolean fits(Anchor anchor, int[] cells) {
        Driver driver = anchor.driver();
        int trips = trips(driver, cells);
        Region.Ends ends = region.ends(driver);
        double pace = level * region.mix().factor(driver);
        double need = region.overhead(driver, anchor.seed(), trips, level) + pace * tau * minutes.deviationOf(cells);
        for (int cell : cells) {
            need += minutesIn(
                    cell,
                    region.detour(cell, anchor.seed(), ends),
                    pace,
                    driver.vehicle().speedFactor());
        }
        return need <= Region.workingMinutes(driver)
                && limits.stream().allMatch(limit -> limit.use().needOf(cells, tau) <= limit.capacity(driver, trips));
    }

    /**
     * The minutes first, and then each limit that some van has. A core's minutes are its way to the seed and home, its
     * reloads, and each cell's own work, waiting and detour.
     *
     * @param trips by core
     * @param detours by cell and core
     */
    List<Resource> resources(List<Anchor> anchors, int[] trips, double[][] detours) {
        int cores = anchors.size();
        double[] pace = each(
                cores, core -> level * region.mix().factor(anchors.get(core).driver()));
        double[] speed =
                each(cores, core -> anchors.get(core).driver().vehicle().speedFactor());
        double[][] mean = new double[region.size()][cores];
        for (int cell = 0; cell < mean.length; cell++) {
            for (int core = 0; core < cores; core++) {
                mean[cell][core] = minutesIn(cell, detours[cell][core], pace[core], speed[core]);
            }
        }
        List<Resource> resources = new ArrayList<>();
        resources.add(new Resource(
                mean,
                minutes.variance(),
                minutes.swings(),
                pace,
                each(cores, core -> overhead(anchors.get(core), trips[core])),
                each(cores, core -> Region.workingMinutes(anchors.get(core).driver())),
                tau,
                1));
        List<double[][]> tables = loadTables.computeIfAbsent(cores, this::loadTables);
        for (int at = 0; at < limits.size(); at++) {
            VanLimit limit = limits.get(at);
            resources.add(new Resource(
                    tables.get(at),
                    limit.use().variance(),
                    limit.use().swings(),
                    new double[cores],
                    each(cores, core -> limit.capacity(anchors.get(core).driver(), trips[core])),
                    tau,
                    minutesPerUnit[at]));
        }
        return resources;
    }

    /** By core, the mean minutes under which it is nearly empty. */
    double[] floors(List<Anchor> anchors, int[] trips) {
        return each(anchors.size(), core -> {
            Driver driver = anchors.get(core).driver();
            double overhead = overhead(anchors.get(core), trips[core]);
            double room = Region.workingMinutes(driver) - overhead;
            for (int at = 0; at < limits.size(); at++) {
                room = Math.min(room, limits.get(at).capacity(driver, trips[core]) * minutesPerUnit[at]);
            }
            return overhead
                    + Math.min(FLOOR_OF_ROOM * room, FLOOR_OF_SPLIT * level * openWork.minutes() / anchors.size());
        });
    }

    private double overhead(Anchor anchor, int trips) {
        return region.overhead(anchor.driver(), anchor.seed(), trips, level);
    }

    private double minutesIn(int cell, double detour, double pace, double speed) {
        // A cell without a road to the seed is in its core only by a dispatcher's order.
        double travel = region.isServed(cell) ? Math.min(detour, region.roundTrip(cell)) : 0;
        return pace * minutes.mean()[cell] + waiting[cell] + level * localLambda * travel / speed;
    }

    private List<double[][]> loadTables(int cores) {
        return limits.stream()
                .map(limit -> Arrays.stream(limit.use().mean())
                        .mapToObj(mean -> each(cores, core -> mean))
                        .toArray(double[][]::new))
                .toList();
    }

    private static double[] each(int cores, IntToDoubleFunction figure) {
        return IntStream.range(0, cores).mapToDouble(figure).toArray();
    }
}
