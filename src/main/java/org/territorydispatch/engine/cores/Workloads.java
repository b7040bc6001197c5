package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.routing.Stop;

/** What cells ask of a core's shift and van. */
final class Workloads {
    // A core is too light under this share of an even split of the work, unless it fills this share of its room.
    private static final double FLOOR_OF_SPLIT = 0.65;
    private static final double FLOOR_OF_ROOM = 0.5;

    private final Region region;
    private final double limit;
    private final double tau;
    private final double localLambda;
    private final double[] waiting;
    private final double[] minutesVariance;
    private final double[][] minutesSwings;
    private final double[] sizeVariance;
    private final double[][] sizeSwings;
    private final double openMinutes;
    private final double minutesPerSize;

    Workloads(DesignProblem problem, Region region, Calibration calibration, double tau) {
        this.region = region;
        this.tau = tau;
        limit = problem.curve().limit();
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
        minutesVariance = squares(cells, cell -> limit * cell.minutesPerStop() * cell.stdDevStops());
        minutesSwings =
                cells.stream().map(cell -> swings(cell.dailyMinutes(), limit)).toArray(double[][]::new);
        sizeVariance = squares(cells, CellDemand::stdDevSize);
        sizeSwings = cells.stream().map(cell -> swings(cell.dailySize(), 1)).toArray(double[][]::new);
        int[] open = region.select(region::isOpen);
        openMinutes = limit * Arrays.stream(open).mapToDouble(region::work).sum();
        double size = Arrays.stream(open)
                .mapToDouble(cell -> cells.get(cell).meanSize())
                .sum();
        minutesPerSize = size > 0 && openMinutes > 0 ? openMinutes / size : 1;
    }

    /** A cell's mean minutes of waiting for windows, which no familiarity shortens. */
    double waiting(int cell) {
        return waiting[cell];
    }

    /** Minutes: the way to the seed and back, then each cell's own work, waiting and detour. */
    Resource minutes(List<Anchor> anchors, double[][] detours) {
        double[][] mean = new double[region.size()][anchors.size()];
        for (int cell = 0; cell < mean.length; cell++) {
            double own = limit * region.work(cell) + waiting[cell];
            for (int core = 0; core < anchors.size(); core++) {
                // A cell without a road to the seed is in its core only by a dispatcher's order.
                double detour = Math.min(detours[cell][core], region.roundTrip(cell));
                mean[cell][core] = own + (region.isServed(cell) ? limit * localLambda * detour : 0);
            }
        }
        return new Resource(
                mean,
                minutesVariance,
                minutesSwings,
                byCore(anchors, anchor -> limit * region.roundTrip(anchor.seed())),
                byCore(anchors, anchor -> Region.workingMinutes(anchor.driver())),
                tau,
                1);
    }

    Resource sizes(List<Anchor> anchors) {
        double[][] mean = new double[region.size()][anchors.size()];
        for (int cell = 0; cell < mean.length; cell++) {
            Arrays.fill(mean[cell], region.demand(cell).meanSize());
        }
        double[] capacity = byCore(anchors, anchor -> anchor.driver().capacity());
        return new Resource(mean, sizeVariance, sizeSwings, new double[anchors.size()], capacity, tau, minutesPerSize);
    }

    /** By core, the mean minutes under which it is nearly empty. */
    double[] floors(List<Anchor> anchors) {
        return byCore(anchors, anchor -> {
            double way = limit * region.roundTrip(anchor.seed());
            double room = Math.min(
                    Region.workingMinutes(anchor.driver()) - way,
                    anchor.driver().capacity() * minutesPerSize);
            return way + Math.min(FLOOR_OF_ROOM * room, FLOOR_OF_SPLIT * openMinutes / anchors.size());
        });
    }

    private static double[] byCore(List<Anchor> anchors, ToDoubleFunction<Anchor> figure) {
        return anchors.stream().mapToDouble(figure).toArray();
    }

    private static double[] squares(List<CellDemand> cells, ToDoubleFunction<CellDemand> deviation) {
        return cells.stream().mapToDouble(deviation).map(value -> value * value).toArray();
    }

    private static double[] swings(double[] daily, double factor) {
        double mean = Arrays.stream(daily).average().orElse(0);
        double scale = factor / Math.sqrt(Math.max(1, daily.length - 1));
        return Arrays.stream(daily).map(value -> (value - mean) * scale).toArray();
    }
}
