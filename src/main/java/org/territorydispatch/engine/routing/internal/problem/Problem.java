package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.internal.Tuning;

/** A day as the solvers see it: its servable stops in groups, with their near neighbours. Stops go by day index. */
public final class Problem {
    /** Only for a bound on the cost of a route. */
    private static final double MOST_KM_PER_MINUTE = 2;

    public final Day day;
    public final Loads loads;

    /** Whether some group has a price or a tie. */
    public final boolean priced;

    /** Whether it has one even among the drivers who are able to serve it. */
    public final boolean hasTerritories;

    /** Whether the vans differ in more than their shifts. */
    public final boolean mixedFleet;

    public final List<Group> groups;
    /** -1 for a stop that nobody can serve. */
    public final int[] groupOf;
    /** Nearest first, without the stop itself. */
    public final int[][] neighbours;

    public final Steering steering;

    public Problem(Day day, List<Group> groups, int[][] neighbours, Steering steering) {
        this(day, new Loads(day), groups, neighbours, steering);
    }

    public Problem(Day day, Loads loads, List<Group> groups, int[][] neighbours, Steering steering) {
        this.steering = steering;
        this.day = day;
        this.loads = loads;
        hasTerritories = differByDriver(groups.stream().map(Group::priceIfAble))
                || groups.stream().anyMatch(group -> group.priceIfAble()[0] != 0 || group.tiedTo() != Group.FREE);
        priced = hasTerritories || groups.stream().anyMatch(group -> group.price != group.priceIfAble());
        mixedFleet = day.drivers().stream()
                .anyMatch(driver -> driver.capacity() != day.drivers().get(0).capacity()
                        || !driver.vehicle().equals(day.drivers().get(0).vehicle()));
        this.groups = groups;
        this.neighbours = neighbours;
        groupOf = new int[day.stops().size()];
        Arrays.fill(groupOf, -1);
        for (int group = 0; group < groups.size(); group++) {
            for (int stop : groups.get(group).stops) {
                groupOf[stop] = group;
            }
        }
    }

    public int drivers() {
        return day.drivers().size();
    }

    /** Whether so many stops have windows that routes made without regard to them are of no use. */
    public boolean hasManyWindows() {
        return day.stops().stream().filter(stop -> stop.window().binds()).count()
                > Tuning.MOST_WINDOWS_PER_STOP * day.stops().size();
    }

    /** Whether it makes no difference who drives a route. */
    public boolean driversAreAlike() {
        return !priced
                && steering.reserves().isEmpty()
                && day.drivers().stream()
                                .map(driver -> driver.withId(""))
                                .distinct()
                                .count()
                        == 1
                && !differByDriver(groups.stream().map(group -> group.level));
    }

    /** Most groups share their arrays, which are compared by identity and so read once. */
    private static boolean differByDriver(Stream<double[]> figures) {
        return figures.distinct().anyMatch(byDriver -> Arrays.stream(byDriver).anyMatch(own -> own != byDriver[0]));
    }

    public Stop stop(int index) {
        return day.stops().get(index);
    }

    public Group groupAt(int stop) {
        return groups.get(groupOf[stop]);
    }

    /**
     * The order in which stops keep their place when the fleet is short: by priority, then those that the earlier plan
     * served, then pinned ones.
     */
    public long importance(int stop) {
        return 4L * stop(stop).priority()
                + (steering.promised().contains(stop(stop).id()) ? 2 : 0)
                + (groupAt(stop).pinned() ? 1 : 0);
    }

    /**
     * What the search pays, beyond the route's cost, for giving this driver a route at all. A van that is under way
     * drives to its end even without one, which counts as a credit.
     */
    public double priceOfUsing(int index) {
        Driver driver = day.drivers().get(index);
        if (driver.vehicle().underWay() == null) {
            return steering.reserves().contains(driver.id()) ? driver.longestMinutes() : 0;
        }
        int[] path = day.pathOf(driver, new int[0]);
        double home = path.length < 2
                ? 0
                : day.travel().minutes(path[0], path[1]) / driver.vehicle().speedFactor()
                        + day.costs().forDriver(driver).minutesPerKm()
                                * day.travel().kilometres(path[0], path[1]);
        return Double.isFinite(home) ? -home : 0;
    }

    /** More than any route can cost. */
    public double dearestRoute() {
        double longest = longestShift();
        return day.drivers().stream()
                .mapToDouble(driver -> day.costs().forDriver(driver).of(longest, longest, longest * MOST_KM_PER_MINUTE))
                .max()
                .orElse(0);
    }

    private double longestShift() {
        return day.drivers().stream().mapToDouble(Driver::longestMinutes).max().orElse(0);
    }

    /** The least number of routes that is asked for and that there are drivers and groups for. */
    public int leastRoutes() {
        return Math.min(steering.minDrivers(), Math.min(drivers(), groups.size()));
    }

    /** The price of a kilometre with a mean van. */
    public double meanMinutesPerKm() {
        return day.drivers().stream()
                .mapToDouble(driver -> day.costs().forDriver(driver).minutesPerKm())
                .average()
                .orElse(0);
    }

    /** Whether the depot lets cells be split at a price of its own, and not only to serve more stops. */
    public boolean hasOwnSplitPrice() {
        return day.costs().splitCellMinutes() != null;
    }

    public boolean splitsCells() {
        return steering.splitPrice() > 0;
    }

    /** The price of giving one more driver to a cell that has so many. */
    public double priceOfAnotherDriver(int drivers) {
        return (drivers == 0 ? 0 : drivers == 1 || hasOwnSplitPrice() ? 1 : Tuning.FURTHER_DRIVER_SHARE)
                * steering.splitPrice();
    }

    /** Whether {@link #loosened} allows any plan that this problem does not. */
    public boolean canBeLoosened() {
        Set<String> cells = new HashSet<>();
        return !splitsCells()
                && drivers() > 1
                && groups.stream().anyMatch(group -> {
                    String cell = stop(group.stops[0]).cell();
                    boolean cut = cell != null && !cells.add(cell);
                    return !group.pinned() && (cut || group.stops.length > 1 || group.tiedTo() != Group.FREE);
                });
    }

    /**
     * The same day with each stop free to go to any driver, unless it is pinned. Without a price of the depot's own,
     * splitting a cell costs more than any route, so it is done only to serve more stops.
     */
    public Problem loosened() {
        double longest = longestShift();
        return stopByStop(groups.stream()
                .map(group -> {
                    Group free = group.with(group.stops, group.level);
                    free.release(longest);
                    return free;
                })
                .toList());
    }

    /** The same, but with every tie kept. */
    public Problem splittable() {
        return stopByStop(groups);
    }

    private Problem stopByStop(List<Group> whole) {
        Double own = day.costs().splitCellMinutes();
        double dearestDriver =
                whole.stream().mapToDouble(Group::highestPrice).max().orElse(0);
        double price = own == null ? 3 * dearestRoute() + 2 * dearestDriver + 1 : Math.max(own, RouteCost.TOLERANCE);
        return new Problem(
                day,
                loads,
                whole.stream().flatMap(group -> group.oneByOne(day).stream()).toList(),
                neighbours,
                steering.withSplitPrice(price));
    }

    /** @param visits stops and reloads */
    public Route drive(int driver, int[] visits) {
        return RouteCost.driveAsGiven(day, day.drivers().get(driver), visits);
    }

    /** The visits without the reloads. */
    public static int[] stopsAmong(int[] visits) {
        for (int visit : visits) {
            if (visit == RouteCost.RELOAD) {
                return Arrays.stream(visits)
                        .filter(other -> other != RouteCost.RELOAD)
                        .toArray();
            }
        }
        return visits;
    }

    /** The groups that these stops belong to, each once. */
    public int[] groupsOn(int[] stops) {
        return Arrays.stream(stopsAmong(stops))
                .map(stop -> groupOf[stop])
                .distinct()
                .toArray();
    }

    /** What the search pays beyond the route's cost for giving these groups to this driver. */
    public double price(int driver, int[] groupIndexes) {
        double price = groupIndexes.length == 0 ? 0 : priceOfUsing(driver);
        for (int group : groupIndexes) {
            price += groups.get(group).price[driver];
        }
        return price;
    }

    /** These groups and prices, some perhaps released since, at the levels of the problem that they came from. */
    public Problem atLevelsOf(Problem real) {
        return new Problem(
                real.day,
                loads,
                groups.stream()
                        .map(group -> group.with(group.stops, real.groupAt(group.stops[0]).level))
                        .toList(),
                neighbours,
                steering);
    }

    /** The same groups and prices with everyone at the base level. */
    public Problem forStrangers() {
        double base = day.levels().base();
        double[] level = new double[drivers()];
        Arrays.fill(level, base);
        return new Problem(
                day.withLevels(PerformanceMatrix.uniform(base)),
                loads,
                groups.stream().map(group -> group.with(group.stops, level)).toList(),
                neighbours,
                steering);
    }
}
