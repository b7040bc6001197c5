package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.Visit;

/**
 * Every driver's visits and misses in every cell, as a tree in which equal pasts share a node. It gives the levels
 * under any curve far faster than replaying the record would. A node is its parent, then a visit, then some misses.
 */
final class Pasts {
    private static final int STRANGER = 0;

    private record Node(int parent, int misses) {}

    private record LastVisit(int past, int chancesBefore) {}

    private final boolean forgetIdleCells;
    private final List<Node> nodes = new ArrayList<>(List.of(new Node(STRANGER, 0)));
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final Map<Visit, LastVisit> lastVisits = new HashMap<>();
    private final Map<String, Integer> daysServed = new HashMap<>();
    private final Map<String, Integer> daysUnattributed = new HashMap<>();
    private int days;

    Pasts(boolean forgetIdleCells) {
        this.forgetIdleCells = forgetIdleCells;
    }

    /**
     * Adds the next recorded day.
     *
     * @param driversByCell for each cell with demand, who is known to have served it
     * @return the past that each visit of the day was driven with
     */
    Map<Visit, Integer> addDay(SortedMap<String, Set<String>> driversByCell) {
        var pasts = new HashMap<Visit, Integer>();
        driversByCell.forEach((cell, drivers) -> {
            int chances =
                    forgetIdleCells ? days - daysUnattributed.getOrDefault(cell, 0) : daysServed.getOrDefault(cell, 0);
            for (String driver : drivers) {
                var visit = new Visit(cell, driver);
                LastVisit last = lastVisits.get(visit);
                int past = last == null ? STRANGER : number(new Node(last.past(), chances - last.chancesBefore() - 1));
                pasts.put(visit, past);
                lastVisits.put(visit, new LastVisit(past, chances));
            }
            (drivers.isEmpty() ? daysUnattributed : daysServed).merge(cell, 1, Integer::sum);
        });
        days++;
        return pasts;
    }

    private int number(Node node) {
        return numbers.computeIfAbsent(node, added -> {
            nodes.add(added);
            return nodes.size() - 1;
        });
    }

    /** The nodes that the levels of these gaps rest on, parents first. */
    int[] behind(List<Gap> gaps) {
        boolean[] needed = new boolean[nodes.size()];
        for (Gap gap : gaps) {
            needed[gap.legPast()] = true;
            needed[gap.servicePast()] = true;
        }
        for (int node = needed.length - 1; node > STRANGER; node--) {
            needed[nodes.get(node).parent()] |= needed[node];
        }
        return IntStream.range(1, needed.length).filter(node -> needed[node]).toArray();
    }

    /** The level of each node that {@link #behind} listed. */
    double[] levels(int[] needed, LearningCurve curve) {
        double limit = curve.limit();
        double slope = -StrictMath.log(curve.forgettingRate()) / StrictMath.log(2);
        double[] levels = new double[nodes.size()];
        levels[STRANGER] = 1;
        for (int number : needed) {
            Node node = nodes.get(number);
            double before = levels[node.parent()];
            double level = before == limit ? limit : curve.afterVisit(before);
            if (node.misses() > 0 && slope > 0) {
                // Each miss adds one to (P/L)^(1/f), so a run of them is a single step.
                double forgotten = 1 + node.misses() * StrictMath.pow(limit / level, 1 / slope);
                level = Math.min(level * StrictMath.pow(forgotten, slope), 1);
            }
            levels[number] = level;
        }
        return levels;
    }
}
