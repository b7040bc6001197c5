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
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Vehicle;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Renumbered;
import org.territorydispatch.engine.travel.Travel;

/** A depot's cells by number, in the problem's order: the travel between them, and which may go in a core. */
final class Region {
    /** The number of a cell that does not exist. */
    static final int UNKNOWN = -1;

    /** Added to a leg that stands in for a missing road at a driver's own place, so that no shift holds it. */
    private static final double NO_ROAD_MINUTES = 24 * 60;

    private static final Ends AT_DEPOT = new Ends(Day.DEPOT, Day.DEPOT);

    /** The places at which a driver's route starts and ends. The end is {@link Day#NOWHERE} if it does not return. */
    record Ends(int start, int end) {}

    private final List<CellDemand> cells;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Travel travel;
    /** The drivers' own starts and ends, which follow the cells in {@code travel}. */
    private final List<Point> ownPlaces;

    private final List<VanLimit> limits;
    private final SkillNeeds skills;
    private final WorkMix mix;
    private final double[] roundTrip;
    private final boolean[] reachable;
    private final boolean[] served;
    private final boolean[] flex;
    private final boolean[] oversized;
    private final boolean[] excluded;

    /**
     * @param kept cells that stay out of the flex zone however near they are
     * @param excludedCells cells that no core may hold
     */
    Region(DesignProblem problem, DesignOptions options, Set<String> kept, Set<String> excludedCells) {
        cells = problem.cells();
        ownPlaces = Day.ownPlacesOf(problem.drivers());
        travel = problem.travel()
                .between(Stream.of(
                                Stream.of(problem.depot()), cells.stream().map(CellDemand::centre), ownPlaces.stream())
                        .flatMap(places -> places)
                        .toList());
        IntStream.range(0, size()).forEach(cell -> numbers.put(id(cell), cell));
        limits = VanLimit.all(problem, this::number);
        skills = new SkillNeeds(problem, this::number);
        mix = WorkMix.of(problem);
        double level = problem.curve().limit();
        List<Driver> kinds = problem.drivers().stream()
                .map(driver -> driver.withId(""))
                .distinct()
                .toList();
        served = new boolean[size()];
        roundTrip = new double[size()];
        reachable = new boolean[size()];
        flex = new boolean[size()];
        oversized = new boolean[size()];
        excluded = new boolean[size()];
        for (int cell = 0; cell < size(); cell++) {
            int at = cell;
            roundTrip[cell] = travel.minutes(0, cell + 1) + travel.minutes(cell + 1, 0);
            reachable[cell] = Double.isFinite(roundTrip[cell])
                    && kinds.stream().anyMatch(driver -> overhead(driver, at, 1, level) <= driver.longestMinutes());
            served[cell] = reachable[cell] && cells.get(cell).meanStops() > 0;
            oversized[cell] = kinds.stream().noneMatch(driver -> fitsAlone(driver, at, level, options.tau()));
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
        return Math.max(1, Math.min(driver.shiftMinutes(), driver.vehicle().maxRouteMinutes()) - rest);
    }

    /** The size first, and then the others that can bind. */
    List<VanLimit> limits() {
        return limits;
    }

    SkillNeeds skills() {
        return skills;
    }

    WorkMix mix() {
        return mix;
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

    /** Whether its busy days alone exceed every driver's shift or van. */
    boolean isOversized(int cell) {
        return oversized[cell];
    }

    /** Whether drivers go there. */
    boolean isServed(int cell) {
        return served[cell];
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

    Ends ends(Driver driver) {
        Vehicle van = driver.vehicle();
        return new Ends(placeOf(van.start()), van.returns() ? placeOf(van.end()) : Day.NOWHERE);
    }

    /** The minutes of a day that a driver at this level spends on the way to the seed and home, and on reloading. */
    double overhead(Driver driver, int seed, int trips, double level) {
        Ends ends = ends(driver);
        double way = out(ends, seed) + home(ends, seed) + (trips == 1 ? 0 : (trips - 1) * roundTrip[seed]);
        return level * way / driver.vehicle().speedFactor()
                + (trips - 1) * driver.vehicle().reloadMinutes();
    }

    /** What a call at the cell adds to the round trip from the depot to a seed. */
    double detour(int cell, int seed) {
        return detour(cell, seed, AT_DEPOT);
    }

    /** What a call at the cell adds to the way to a seed or to the way home, whichever is less. */
    double detour(int cell, int seed, Ends ends) {
        double outward = out(ends, cell) + travel.minutes(cell + 1, seed + 1) - out(ends, seed);
        double homeward = travel.symmetric() && ends.start() == ends.end()
                ? outward
                : travel.minutes(seed + 1, cell + 1) + home(ends, cell) - home(ends, seed);
        return Math.max(0, Math.min(outward, homeward));
    }

    /**
     * Travel between the depot, the centres of these cells and the drivers' own places, numbered as a {@link Day} wants
     * them. Legs that are only estimated stay so.
     */
    Travel travelAmong(int[] chosen) {
        IntStream own = IntStream.range(size(), size() + ownPlaces.size());
        return Renumbered.readOnly(
                travel, IntStream.concat(Arrays.stream(chosen), own).toArray());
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

    private int placeOf(@Nullable Point own) {
        return own == null ? Day.DEPOT : size() + 1 + ownPlaces.indexOf(own);
    }

    private double out(Ends ends, int cell) {
        double minutes = travel.minutes(ends.start(), cell + 1);
        return Double.isFinite(minutes) ? minutes : travel.minutes(Day.DEPOT, cell + 1) + NO_ROAD_MINUTES;
    }

    private double home(Ends ends, int cell) {
        double minutes = ends.end() == Day.NOWHERE ? 0 : travel.minutes(cell + 1, ends.end());
        return Double.isFinite(minutes) ? minutes : travel.minutes(cell + 1, Day.DEPOT) + NO_ROAD_MINUTES;
    }

    /** Whether the driver can do the cell's busy day, with as many trips as it takes. */
    private boolean fitsAlone(Driver driver, int cell, double level, double tau) {
        int trips = 1;
        for (VanLimit limit : limits) {
            double need = limit.use().mean()[cell] + tau * Math.sqrt(limit.use().variance()[cell]);
            if (need > limit.capacity(driver, driver.vehicle().maxTrips())) {
                return false;
            }
            trips = need > limit.capacity(driver, trips) ? (int) Math.ceil(need / limit.capacity(driver, 1)) : trips;
        }
        CellDemand demand = demand(cell);
        double busyDay = demand.meanMinutes() + tau * demand.minutesPerStop() * demand.stdDevStops();
        return level * mix.factor(driver) * busyDay + overhead(driver, cell, trips, level) <= workingMinutes(driver);
    }
}
