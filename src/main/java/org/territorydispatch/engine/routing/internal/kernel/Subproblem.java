package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.routing.internal.problem.Group;
import org.territorydispatch.engine.routing.internal.problem.Loads;
import org.territorydispatch.engine.routing.internal.problem.Problem;
import org.territorydispatch.engine.travel.Point;

/**
 * Some of a problem's groups and drivers, renumbered into flat arrays for the hot loops. Nodes below {@link #stops} are
 * stops; node {@code stops + r} is both ends of route {@code r}. The leg tables have one node more, for the depot itself.
 */
public final class Subproblem {
    public final Problem problem;
    public final int stops;
    public final int routes;
    public final Costs costs;

    /** By route: the problem's index of its driver. */
    public final int[] driverIndex;

    public final Driver[] drivers;
    public final Group[] groups;
    /** A group's stops are the nodes from {@code firstOf[g]} up to {@code firstOf[g + 1]}. */
    public final int[] firstOf;

    /** By stop: its index in the day. */
    public final int[] source;

    public final int[] groupOf;
    public final double[] service;
    public final Loads loads;
    /** By stop: the first and the last minute at which service may start, lateness included. */
    final double[] opens;

    public final double[] closes;
    /** 0 for the highest priority present, and so on down. */
    public final int[] rank;

    public final int ranks;
    public final int[][] neighbours;
    /** By stop and neighbour: the least that the leg between them can cost, either way and for any driver. */
    final double[][] leastGaps;
    /** By stop and the problem's index of a driver. */
    final double[][] levels;

    /** By stop: the best level among these drivers. */
    final double[] lowestLevel;

    /** By stop: 1 if it has a window or its parcel comes late, else 0. */
    final int[] windowCount;

    public final LegTable minutes;
    /** Only read when {@link #pricesDistance}. */
    public final LegTable kilometres;

    final boolean pricesDistance;
    /** The node of the leg tables at which vans reload. */
    final int reloadNode;

    /** Whether some van may reload. */
    final boolean reloads;

    /** Whether timed routes need a {@link TimeWalk}, since their timing does not merge from segments. */
    final boolean walksTimes;

    /** By stop: a number that stops at one place share. It is empty if no driver takes time to park. */
    final int[] door;

    /** By stop: the least minutes that its service takes any of these drivers. */
    final double[] leastService;

    /** Whether waiting can arise on some route. Each route decides for itself whether it needs timing. */
    final boolean timed;

    final boolean manyWindows;

    /** Whether some group has several stops. If none has, a group's number is its stop's. */
    final boolean grouped;

    /** Whether some group has a price or a tie. */
    final boolean priced;

    private final double longestService;

    /** By the day's index: the node, or -1. */
    private final int[] nodeOf;

    /** @param tabulate whether the subproblem will be read often enough to pay for a table of its legs */
    public Subproblem(Problem problem, int[] groupIndexes, int[] driverIndex, boolean tabulate) {
        this.problem = problem;
        this.driverIndex = driverIndex;
        costs = problem.day.costs();
        routes = driverIndex.length;
        drivers =
                Arrays.stream(driverIndex).mapToObj(problem.day.drivers()::get).toArray(Driver[]::new);
        groups = Arrays.stream(groupIndexes).mapToObj(problem.groups::get).toArray(Group[]::new);
        firstOf = new int[groups.length + 1];
        for (int group = 0; group < groups.length; group++) {
            firstOf[group + 1] = firstOf[group] + groups[group].stops.length;
        }
        stops = firstOf[groups.length];
        source = new int[stops];
        groupOf = new int[stops];
        for (int group = 0; group < groups.length; group++) {
            System.arraycopy(groups[group].stops, 0, source, firstOf[group], groups[group].stops.length);
            Arrays.fill(groupOf, firstOf[group], firstOf[group + 1], group);
        }
        nodeOf = new int[problem.groupOf.length];
        Arrays.fill(nodeOf, -1);
        service = new double[stops];
        loads = problem.loads.among(source, driverIndex);
        opens = new double[stops];
        closes = new double[stops];

        reloadNode = stops + routes;
        boolean walks = false;
        for (int node = 0; node < stops; node++) {
            Stop stop = problem.stop(source[node]);
            nodeOf[source[node]] = node;

            service[node] = stop.serviceMinutes();
            opens[node] = stop.window().startMinute();
            closes[node] = stop.window().endMinute() + stop.needs().maxLateMinutes();
            walks |= TimeWalk.isNeededFor(stop);
        }
        rank = ranksOf(problem, source);
        ranks = Arrays.stream(rank).max().orElse(-1) + 1;
        neighbours = new int[stops][];
        Arrays.setAll(neighbours, node -> nodesOf(problem.neighbours[source[node]]));
        levels = Arrays.stream(groupOf).mapToObj(group -> groups[group].level).toArray(double[][]::new);
        lowestLevel = new double[stops];
        Arrays.setAll(lowestLevel, this::lowestLevelOf);
        double lowest = Arrays.stream(lowestLevel).min().orElse(1)
                * least(driver -> 1 / driver.vehicle().speedFactor());
        double leastServicePace = least(driver -> driver.vehicle().serviceFactor());
        leastService = new double[stops];
        Arrays.setAll(leastService, stop -> leastServicePace * lowestLevel[stop] * service[stop]);
        pricesDistance = most(driver -> costs.forDriver(driver).minutesPerKm()) > 0;
        int[] starts = places(problem.day::startOf);
        int[] ends = places(problem.day::endOf);
        minutes = new LegTable(
                problem.day.travel(), false, starts, ends, 2 * most(Driver::longestMinutes) / lowest + 1, tabulate);
        kilometres = new LegTable(problem.day.travel(), true, starts, ends, 0, tabulate && pricesDistance);
        double leastPerKm = least(driver -> costs.forDriver(driver).minutesPerKm());
        leastGaps = new double[stops][];
        Arrays.setAll(leastGaps, stop -> leastGapsOf(stop, lowest, leastPerKm));
        windowCount = Arrays.stream(source)
                .mapToObj(problem::stop)
                .mapToInt(stop -> stop.window().binds() || stop.needs().arrivesLate() ? 1 : 0)
                .toArray();
        int windows = Arrays.stream(windowCount).sum();
        reloads = most(driver -> driver.vehicle().maxTrips()) > 1;
        walksTimes = walks || reloads;
        door = most(driver -> driver.vehicle().parkingMinutes()) > 0 ? doors() : new int[0];
        longestService = Math.max(
                most(driver -> driver.vehicle().serviceFactor())
                        * Arrays.stream(service).max().orElse(0),
                reloads ? most(driver -> driver.vehicle().reloadMinutes()) : 0);

        timed = windows > 0 || Arrays.stream(drivers).anyMatch(driver -> mayCauseWaiting(driver.rest()));
        manyWindows = windows > Tuning.MOST_WINDOWS_PER_STOP * stops;

        grouped = groups.length < stops;
        priced = problem.priced;
    }

    /** All of a problem, for passes that read each leg only a few times. */
    public static Subproblem whole(Problem problem) {
        return new Subproblem(
                problem,
                IntStream.range(0, problem.groups.size()).toArray(),
                IntStream.range(0, problem.drivers()).toArray(),
                false);
    }

    public int depot(int route) {
        return stops + route;
    }

    /** A stranger's minutes from a stop to the depot itself, wherever routes end. */
    public double minutesToDepot(int stop) {
        return minutes.out(stop, reloadNode);
    }

    public double minutesFromDepot(int stop) {
        return minutes.into(stop, reloadNode);
    }

    /** The larger of the shares of the driver's day and van that so much work fills. */
    public double fullness(int route, double busyMinutes, double load) {
        return Math.max(busyMinutes / drivers[route].longestMinutes(), loads.share(route, load));
    }

    /** A stranger's minutes at a stop, with a guess at the travel that it adds beside others of its group. */
    public double workAt(int stop) {
        return service[stop] + (neighbours[stop].length == 0 ? 0 : minutes.out(stop, neighbours[stop][0]));
    }

    public boolean hasWindow(int stop) {
        return windowCount[stop] > 0;
    }

    /** What the search pays for giving this stop's group to a driver, by the problem's index. */
    double price(int stop, int driver) {
        return priced ? groups[groupOf[stop]].price[driver] : 0;
    }

    /** The nodes of those of these stops that the subproblem holds, in the same order. */
    int[] nodesOf(int[] dayIndexes) {
        int[] nodes = new int[dayIndexes.length];
        int count = 0;
        for (int stop : dayIndexes) {
            if (nodeOf[stop] >= 0) {
                nodes[count++] = nodeOf[stop];
            }
        }
        return count == nodes.length ? nodes : Arrays.copyOf(nodes, count);
    }

    /** The node of a stop by the day's index, or -1. */
    int nodeOf(int dayIndex) {
        return nodeOf[dayIndex];
    }

    private static int[] ranksOf(Problem problem, int[] stops) {
        long[] keys = Arrays.stream(stops)
                .mapToLong(stop -> -problem.importance(stop))
                .toArray();
        long[] priorities = Arrays.stream(keys).distinct().sorted().toArray();
        return Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(priorities, key))
                .toArray();
    }

    private double least(ToDoubleFunction<Driver> figure) {
        return Arrays.stream(drivers).mapToDouble(figure).min().orElse(1);
    }

    private double most(ToDoubleFunction<Driver> figure) {
        return Arrays.stream(drivers).mapToDouble(figure).max().orElse(0);
    }

    private int[] places(ToIntFunction<Driver> ofRoute) {
        int[] places = new int[reloadNode + 1];
        Arrays.setAll(
                places,
                node -> node < stops
                        ? problem.day.placeOf(source[node])
                        : node == reloadNode ? Day.DEPOT : ofRoute.applyAsInt(drivers[node - stops]));
        return places;
    }

    private int[] doors() {
        Map<Point, Integer> numbers = new HashMap<>();
        return Arrays.stream(source)
                .map(stop -> numbers.computeIfAbsent(problem.stop(stop).place(), place -> numbers.size()))
                .toArray();
    }

    private double lowestLevelOf(int stop) {
        if (stop > 0 && levels[stop] == levels[stop - 1]) {
            return lowestLevel[stop - 1];
        }
        double lowest = 1;
        for (int driver : driverIndex) {
            lowest = Math.min(lowest, levels[stop][driver]);
        }
        return lowest;
    }

    private double[] leastGapsOf(int stop, double level, double minutesPerKm) {
        double[] gaps = new double[neighbours[stop].length];
        for (int at = 0; at < gaps.length; at++) {
            int other = neighbours[stop][at];
            gaps[at] = level * minutes.shorter(stop, other)
                    + (pricesDistance ? minutesPerKm * kilometres.shorter(stop, other) : 0);
        }
        return gaps;
    }

    /** A break finds a leg without waiting unless one service can span the whole time in which it may start. */
    boolean mayCauseWaiting(@Nullable Break rest) {
        return rest != null && rest.start().endMinute() - rest.start().startMinute() < longestService;
    }
}
