package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.territorydispatch.engine.learning.PerformanceMatrix;

/** A day as the solvers see it: its servable stops in groups, with their near neighbours. Stops go by day index. */
final class Problem {
    final Day day;
    final List<Group> groups;
    /** -1 for a stop that nobody can serve. */
    final int[] groupOf;
    /** Nearest first, without the stop itself. */
    final int[][] neighbours;

    Problem(Day day, List<Group> groups, int[][] neighbours) {
        this.day = day;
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

    int drivers() {
        return day.drivers().size();
    }

    Stop stop(int index) {
        return day.stops().get(index);
    }

    Group groupAt(int stop) {
        return groups.get(groupOf[stop]);
    }

    /** The order in which stops keep their place when the fleet is short: by priority, then pinned ones first. */
    int importance(int stop) {
        return 2 * stop(stop).priority() + (groupAt(stop).pinned() ? 1 : 0);
    }

    Route drive(int driver, int[] stops) {
        return RouteCost.drive(day, day.drivers().get(driver), stops);
    }

    /** The groups that these stops belong to, each once. */
    int[] groupsOn(int[] stops) {
        return Arrays.stream(stops).map(stop -> groupOf[stop]).distinct().toArray();
    }

    /** What the search pays beyond the route's cost for giving these groups to this driver. */
    double price(int driver, int[] groupIndexes) {
        double price = 0;
        for (int group : groupIndexes) {
            price += groups.get(group).price[driver];
        }
        return price;
    }

    /** These groups and prices, some perhaps released since, at the levels of the problem that they came from. */
    Problem atLevelsOf(Problem real) {
        return new Problem(
                real.day,
                IntStream.range(0, groups.size())
                        .mapToObj(
                                index -> groups.get(index).with(groups.get(index).stops, real.groups.get(index).level))
                        .toList(),
                neighbours);
    }

    /** The same groups and prices with everyone at the base level. */
    Problem forStrangers() {
        double base = day.levels().base();
        double[] level = new double[drivers()];
        Arrays.fill(level, base);
        return new Problem(
                day.withLevels(PerformanceMatrix.uniform(base)),
                groups.stream().map(group -> group.with(group.stops, level)).toList(),
                neighbours);
    }
}
