package org.territorydispatch.engine.cores;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.travel.Renumbered;
import org.territorydispatch.engine.travel.Travel;

/** A depot's cells by number, in the problem's order: the travel between them, and which may go in a core. */
final class Region {
    /** The number of a cell that does not exist. */
    static final int UNKNOWN = -1;

    private final List<CellDemand> cells;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Travel travel;
    private final double[] roundTrip;
    private final boolean[] reachable;
    private final boolean[] flex;
    private final boolean[] oversized;
    private final boolean[] excluded;

    /**
     * @param kept cells that stay out of the flex zone however near they are
     * @param excludedCells cells that no core may hold
     */
    Region(DesignProblem problem, DesignOptions options, Set<String> kept, Set<String> excludedCells) {
        cells = problem.cells();
        travel = problem.travel()
                .between(
                        Stream.concat(Stream.of(problem.depot()), cells.stream().map(CellDemand::centre))
                                .toList());
        double longestDay = problem.drivers().stream()
                .mapToDouble(driver -> driver.shiftMinutes() + driver.maxOvertimeMinutes())
                .max()
                .orElseThrow();
        roundTrip = new double[size()];
        reachable = new boolean[size()];
        flex = new boolean[size()];
        oversized = new boolean[size()];
        excluded = new boolean[size()];
        for (int cell = 0; cell < size(); cell++) {
            numbers.put(id(cell), cell);
            roundTrip[cell] = travel.minutes(0, cell + 1) + travel.minutes(cell + 1, 0);
            reachable[cell] = problem.curve().limit() * roundTrip[cell] <= longestDay;
            oversized[cell] = !fitsSomeDriver(problem, options.tau(), cell);
            excluded[cell] = excludedCells.contains(id(cell));
        }
        int[] inReach = select(this::isReachable);
        Arrays.stream(inReach)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> roundTrip[cell]))
                .limit(Math.max(0, Math.min(Math.round(options.flexZoneShare() * inReach.length), inReach.length - 1)))
                .forEach(cell -> flex[cell] = !kept.contains(id(cell)));
    }

    /** The minutes of a shift that are left for work. */
    static double workingMinutes(Driver driver) {
        double rest = driver.rest() == null ? 0 : driver.rest().minutes();
        return Math.max(1, driver.shiftMinutes() - rest);
    }

    int size() {
        return cells.size();
    }

    CellDemand demand(int cell) {
        return cells.get(cell);
    }

    /** A stranger's minutes inside the cell on a mean day. */
    double work(int cell) {
        return cells.get(cell).meanMinutes();
    }

    String id(int cell) {
        return cells.get(cell).id();
    }

    int number(String id) {
        return numbers.getOrDefault(id, UNKNOWN);
    }

    int[] select(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).toArray();
    }

    List<String> ids(IntPredicate test) {
        return Arrays.stream(select(test)).mapToObj(this::id).toList();
    }

    boolean isReachable(int cell) {
        return reachable[cell];
    }

    boolean isFlex(int cell) {
        return flex[cell];
    }

    /** Whether its busy days alone pass every driver's shift or van. */
    boolean isOversized(int cell) {
        return oversized[cell];
    }

    /** Whether drivers go there. */
    boolean isServed(int cell) {
        return reachable[cell] && cells.get(cell).meanStops() > 0;
    }

    /** Whether the search may put it in a core. */
    boolean isOpen(int cell) {
        return isServed(cell) && !flex[cell] && !excluded[cell];
    }

    /** From the depot and back. */
    double roundTrip(int cell) {
        return roundTrip[cell];
    }

    /** The mean of the two directions, or the only one that exists. */
    double between(int cell, int other) {
        double there = travel.minutes(cell + 1, other + 1);
        double back = travel.symmetric() ? there : travel.minutes(other + 1, cell + 1);
        return Double.isFinite(there + back) ? (there + back) / 2 : Math.min(there, back);
    }

    /** What a call at the cell adds to the round trip to a seed, on the way out or home, whichever is less. */
    double detour(int cell, int seed) {
        int via = cell + 1;
        int far = seed + 1;
        double outward = travel.minutes(0, via) + travel.minutes(via, far) - travel.minutes(0, far);
        double homeward = travel.symmetric()
                ? outward
                : travel.minutes(far, via) + travel.minutes(via, 0) - travel.minutes(far, 0);
        return Math.max(0, Math.min(outward, homeward));
    }

    /** Travel between the depot and the centres of these cells. Legs that are only estimated stay so. */
    Travel travelAmong(int[] chosen) {
        return Renumbered.readOnly(travel, chosen);
    }

    /** The place in {@code seeds} of the nearest. */
    int nearest(int cell, int[] seeds) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < seeds.length; at++) {
            double minutes = between(cell, seeds[at]);
            if (minutes < least) {
                least = minutes;
                nearest = at;
            }
        }
        return nearest;
    }

    private boolean fitsSomeDriver(DesignProblem problem, double tau, int cell) {
        CellDemand demand = demand(cell);
        double busyDay = demand.meanMinutes() + tau * demand.minutesPerStop() * demand.stdDevStops();
        double minutes = problem.curve().limit() * (busyDay + roundTrip[cell]);
        double size = demand.meanSize() + tau * demand.stdDevSize();
        return problem.drivers().stream()
                .anyMatch(driver -> minutes <= workingMinutes(driver) && size <= driver.capacity());
    }
}
