package org.territorydispatch.engine.simulation;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.territorydispatch.engine.learning.Visit;

/**
 * The paper's measure of how often a cell sees the same face: for each cell, the share of its days with a visit on
 * which its most frequent driver came, averaged over the cells.
 */
public final class Consistency {
    private final Map<String, Tally> cells = new TreeMap<>();

    private static final class Tally {
        private final Map<String, Integer> daysByDriver = new HashMap<>();
        private int days;

        double shareOfMostFrequent(int drivers) {
            double visits = daysByDriver.values().stream()
                    .sorted(Comparator.reverseOrder())
                    .limit(drivers)
                    .mapToInt(Integer::intValue)
                    .sum();
            // A split cell has several visits on one day.
            return Math.min(1, visits / days);
        }
    }

    /** Counts one day's distinct visits. */
    public void add(Collection<Visit> day) {
        day.stream().map(Visit::cell).distinct().forEach(cell -> tally(cell).days++);
        day.forEach(visit -> tally(visit.cell()).daysByDriver.merge(visit.driver(), 1, Integer::sum));
    }

    /** From 0 to 1; zero before any visit. */
    public double share() {
        return shareOfMostFrequent(1);
    }

    /** The same share for each cell's two most frequent drivers together. */
    public double twoFaces() {
        return shareOfMostFrequent(2);
    }

    private double shareOfMostFrequent(int drivers) {
        return cells.values().stream()
                .mapToDouble(cell -> cell.shareOfMostFrequent(drivers))
                .average()
                .orElse(0);
    }

    private Tally tally(String cell) {
        return cells.computeIfAbsent(cell, unseen -> new Tally());
    }
}
