package org.territorydispatch.engine.routing.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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

    public final List<Group> groups;
    /** -1 for a stop that nobody can serve. */
    public final int[] groupOf;
    /** Nearest first, without the stop itself. */
    public final int[][] neighbours;

    public final Steering steering;

    public Problem(Day day, List<Group> groups, int[][] neighbours, Steering steering) {
        this.steering = steering;
        this.day = day;
        loads = new Loads(day);
        priced = differByDriver(groups.stream().map(group -> group.price))
                || groups.stream().anyMatch(group -> group.price[0] != 0 || group.tiedTo() != Group.FREE);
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

    /** What the search pays, beyond the route's cost, for giving this driver a route at all. */
    public double priceOfUsing(int index) {
        Driver driver = day.drivers().get(index);
        return steering.reserves().contains(driver.id()) ? driver.longestMinutes() : 0;
    }

    public boolean splitsCells() {
        return steering.splitPrice() > 0;
    }

    /** The price of giving one more driver to a cell that has so many. */
    public double priceOfAnotherDriver(int drivers) {
        return (drivers == 0 ? 0 : drivers == 1 ? 1 : Tuning.FURTHER_DRIVER_SHARE) * steering.splitPrice();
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
     * The same day with each stop free to go to any driver, unless it is pinned. Splitting a cell costs more than any
     * route, so it is done only to serve more stops.
     */
    public Problem loosened() {
        double longest =
                day.drivers().stream().mapToDouble(Driver::longestMinutes).max().orElse(0);
        List<Group> alone = new ArrayList<>();
        double dearestDriver = 0;
        for (Group group : groups) {
            Group free = group.with(group.stops, group.level);
            free.release(longest);
            alone.addAll(free.oneByOne());
            dearestDriver = Math.max(dearestDriver, free.highestPrice());
        }
        double dearestRoute = day.costs().of(longest, longest, longest * MOST_KM_PER_MINUTE);
        return new Problem(day, alone, neighbours, steering.withSplitPrice(3 * dearestRoute + 2 * dearestDriver + 1));
    }

    public Route drive(int driver, int[] stops) {
        return RouteCost.drive(day, day.drivers().get(driver), stops);
    }

    /** The groups that these stops belong to, each once. */
    public int[] groupsOn(int[] stops) {
        return Arrays.stream(stops).map(stop -> groupOf[stop]).distinct().toArray();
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
                IntStream.range(0, groups.size())
                        .mapToObj(
                                index -> groups.get(index).with(groups.get(index).stops, real.groups.get(index).level))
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
                groups.stream().map(group -> group.with(group.stops, level)).toList(),
                neighbours,
                steering);
    }
}
