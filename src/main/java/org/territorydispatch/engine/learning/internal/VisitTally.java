package org.territorydispatch.engine.learning.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.territorydispatch.engine.learning.Visit;

/** Counts on how many days each driver visited each cell. */
public final class VisitTally {
    private final Map<String, Tally> cells = new TreeMap<>();

    private static final class Tally {
        private final Map<String, Integer> daysByDriver = new HashMap<>();
        private int days;

        double visitsOfMostFrequent(int drivers) {
            return daysByDriver.values().stream()
                    .sorted(Comparator.reverseOrder())
                    .limit(drivers)
                    .mapToInt(Integer::intValue)
                    .sum();
        }

        Map<String, Double> shares() {
            double total = visitsOfMostFrequent(daysByDriver.size());
            Map<String, Double> shares = new HashMap<>();
            daysByDriver.forEach((driver, visits) -> shares.put(driver, visits / total));
            return shares;
        }
    }

    public static VisitTally of(Collection<? extends Collection<Visit>> days) {
        var tally = new VisitTally();
        days.forEach(tally::add);
        return tally;
    }

    /** Counts one day's distinct visits. */
    public void add(Collection<Visit> day) {
        day.stream().map(Visit::cell).distinct().forEach(cell -> tally(cell).days++);
        day.forEach(visit -> tally(visit.cell()).daysByDriver.merge(visit.driver(), 1, Integer::sum));
    }

    /** The share of a cell's days on which its most frequent drivers came, averaged over the cells; zero before any visit. */
    public double shareOfMostFrequent(int drivers) {
        // A split cell has several visits on one day.
        return cells.values().stream()
                .mapToDouble(cell -> Math.min(1, cell.visitsOfMostFrequent(drivers) / cell.days))
                .average()
                .orElse(0);
    }

    /** By cell and driver, the share of the cell's visits. */
    public Map<String, Map<String, Double>> shares() {
        Map<String, Map<String, Double>> shares = new HashMap<>();
        cells.forEach((cell, tally) -> shares.put(cell, tally.shares()));
        return shares;
    }

    private Tally tally(String cell) {
        return cells.computeIfAbsent(cell, unseen -> new Tally());
    }
}
