package org.territorydispatch.engine.cores;

import static org.territorydispatch.engine.cores.Usage.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Measures an assignment: its cost and bound, and each core's workload. */
final class DesignFigures {
    private final CoreModel model;
    private final Region region;
    private final List<Anchor> anchors;
    private final int[] owners;
    private final int[] trips;
    private final Assignment plain;
    private final List<int[]> pieces;

    DesignFigures(CoreModel model, Borders borders, List<Anchor> anchors, int[] owners) {
        this.model = model;
        this.region = model.region();
        this.anchors = anchors;
        this.owners = owners;
        trips = IntStream.range(0, anchors.size())
                .map(core -> model.workloads()
                        .trips(anchors.get(core).driver(), region.select(cell -> owners[cell] == core)))
                .toArray();
        AssignmentProblem problem = model.plain(anchors, trips);
        for (int cell : region.select(each -> owners[each] != problem.out())) {
            int core = owners[cell];
            // Cells that the search would not have been free to move are bound for the lower bound too.
            if (cell == anchors.get(core).seed()
                    || model.isFixed(cell)
                    || Double.isInfinite(problem.cost()[cell][core])) {
                model.force(problem, cell, core);
            }
        }
        plain = new Assignment(problem, owners);
        pieces = borders.pieces(owners, problem.out());
    }

    Design design(Calibration calibration) {
        int out = anchors.size();
        double allStops = stops(region::isServed);
        return new Design(
                IntStream.range(0, out)
                        .mapToObj(this::coreArea)
                        .sorted(Comparator.comparing(core -> core.territory().driver()))
                        .toList(),
                region.ids(region::isFlex),
                region.ids(cell -> owners[cell] == out && !region.isFlex(cell)),
                region.ids(
                        cell -> !region.isReachable(cell) && region.demand(cell).meanStops() > 0),
                region.ids(cell -> owners[cell] == out && region.isOpen(cell) && region.isOversized(cell)),
                plain.cost(),
                LowerBound.of(CoreModel.holding(plain)),
                allStops > 0 ? stops(cell -> owners[cell] != out) / allStops : 0,
                calibration);
    }

    private CoreArea coreArea(int core) {
        Anchor anchor = anchors.get(core);
        IntPredicate own = cell -> owners[cell] == core;
        Usage minutes = plain.usage(0);
        int[] cells = region.select(own);
        double shift = Region.workingMinutes(anchor.driver());
        List<CoreArea.Load> loads = region.limits().stream()
                .map(limit -> new CoreArea.Load(
                        limit.label(),
                        limit.use().meanOf(cells),
                        limit.use().deviationOf(cells),
                        limit.capacity(anchor.driver(), trips[core])))
                .toList();
        double overload = loads.stream()
                .mapToDouble(load -> chanceAbove(load.mean(), load.stdDev(), load.capacity()))
                .reduce(
                        chanceAbove(minutes.mean(core, NONE, NONE), minutes.deviation(core, NONE, NONE), shift),
                        Math::max);
        long patches = pieces.stream()
                .filter(piece -> own.test(piece[0]) && region.isServed(piece[0]))
                .count();
        return new CoreArea(
                new Territory(anchor.driver().id(), region.id(anchor.seed()), region.ids(own)),
                stops(own),
                minutes.mean(core, NONE, NONE),
                minutes.deviation(core, NONE, NONE),
                Arrays.stream(cells).mapToDouble(model.workloads()::waiting).sum(),
                shift,
                loads.get(0).mean(),
                loads.get(0).stdDev(),
                anchor.driver().capacity(),
                plain.overload(core, NONE, NONE) == 0,
                overload,
                (int) Math.max(1, patches),
                trips[core],
                loads.stream()
                        .skip(1)
                        .filter(load -> Double.isFinite(load.capacity()))
                        .toList(),
                region.skills().missing(anchor.driver(), cells));
    }

    private double stops(IntPredicate cells) {
        return Arrays.stream(region.select(cells))
                .mapToDouble(cell -> region.demand(cell).meanStops())
                .sum();
    }

    private static double chanceAbove(double mean, double deviation, double limit) {
        double room = limit - mean;
        if (deviation < 1e-9) {
            return room < -1e-6 ? 1 : 0;
        }
        return normalTail(room / deviation);
    }

    /** The chance that a standard normal value exceeds {@code z}, by Simpson's rule; exact to 1e-8. */
    static double normalTail(double z) {
        if (Math.abs(z) > 8) {
            return z > 0 ? 0 : 1;
        }
        int steps = 400;
        double sum = 0;
        for (int step = 0; step <= steps; step++) {
            double x = z * step / steps;
            int weight = step == 0 || step == steps ? 1 : 2 + 2 * (step % 2);
            sum += weight * StrictMath.exp(-x * x / 2);
        }
        return Math.max(0, Math.min(1, 0.5 - sum * z / steps / 3 / Math.sqrt(2 * Math.PI)));
    }
}
