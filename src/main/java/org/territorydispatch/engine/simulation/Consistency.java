package org.territorydispatch.engine.simulation;

import java.util.Collection;
import java.util.Collections;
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
    }

    /** Counts one day's distinct visits. */
    public void add(Collection<Visit> day) {
        day.stream().map(Visit::cell).distinct().forEach(cell -> tally(cell).days++);
        day.forEach(visit -> tally(visit.cell()).daysByDriver.merge(visit.driver(), 1, Integer::sum));
    }

    /** From 0 to 1; zero before any visit. */
    public double share() {
        return cells.values().stream()
                .mapToDouble(cell -> (double) Collections.max(cell.daysByDriver.values()) / cell.days)
                .average()
                .orElse(0);
    }

    private Tally tally(String cell) {
        return cells.computeIfAbsent(cell, unseen -> new Tally());
    }
}
