package org.territorydispatch.engine.learning;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pmat: every driver's level in every cell. Immutable and sparse; whatever it does not hold is at the base level. */
public final class PerformanceMatrix {
    /** Nobody knows any cell. */
    public static final PerformanceMatrix STRANGERS = uniform(1);

    private final Map<String, Map<String, Double>> byCell;
    private final double base;

    private PerformanceMatrix(Map<String, Map<String, Double>> byCell, double base) {
        this.byCell = byCell;
        this.base = base;
    }

    /** Everyone at one level everywhere. */
    public static PerformanceMatrix uniform(double level) {
        return new PerformanceMatrix(Map.of(), level);
    }

    public static PerformanceMatrix of(Collection<Level> levels) {
        Map<String, Map<String, Double>> byCell = new HashMap<>();
        for (Level entry : levels) {
            byCell.computeIfAbsent(entry.cell(), cell -> new HashMap<>()).put(entry.driver(), entry.level());
        }
        byCell.replaceAll((cell, row) -> Map.copyOf(row));
        return new PerformanceMatrix(byCell, 1);
    }

    /** The level of a driver whom {@link #knownIn} does not list. */
    public double base() {
        return base;
    }

    /** A stop without a cell is driven at the base level. */
    public double level(@Nullable String cell, String driver) {
        return knownIn(cell).getOrDefault(driver, base);
    }

    /** Levels by driver, for those who know the cell. */
    public Map<String, Double> knownIn(@Nullable String cell) {
        return cell == null ? Map.of() : byCell.getOrDefault(cell, Map.of());
    }

    /** The entries held, by cell and then driver. */
    public List<Level> levels() {
        return byCell.entrySet().stream()
                .flatMap(row -> row.getValue().entrySet().stream()
                        .map(entry -> new Level(row.getKey(), entry.getKey(), entry.getValue())))
                .sorted(Comparator.comparing(Level::cell).thenComparing(Level::driver))
                .toList();
    }

    /** The levels after one recorded day. */
    public PerformanceMatrix after(Collection<Visit> day, LearningCurve curve) {
        return after(day, Set.of(), curve);
    }

    /**
     * The levels after one recorded day.
     *
     * @param unattributed cells with demand that the record credits to nobody; they were not idle, so
     *     {@code forgetIdleCells} leaves them alone
     */
    public PerformanceMatrix after(Collection<Visit> day, Set<String> unattributed, LearningCurve curve) {
        Map<String, Set<String>> visitors = new HashMap<>();
        for (Visit visit : day) {
            visitors.computeIfAbsent(visit.cell(), cell -> new HashSet<>()).add(visit.driver());
        }
        if (curve.forgetIdleCells()) {
            byCell.keySet().stream()
                    .filter(cell -> !unattributed.contains(cell))
                    .forEach(cell -> visitors.putIfAbsent(cell, Set.of()));
        }
        Map<String, Map<String, Double>> next = new HashMap<>(byCell);
        visitors.forEach((cell, drivers) -> {
            Map<String, Double> row = new HashMap<>(knownIn(cell));
            drivers.forEach(driver -> row.putIfAbsent(driver, base));
            row.replaceAll(
                    (driver, level) -> drivers.contains(driver) ? curve.afterVisit(level) : curve.afterMiss(level));
            row.values().removeIf(level -> level >= 1);
            next.compute(cell, (same, old) -> row.isEmpty() ? null : Map.copyOf(row));
        });
        return new PerformanceMatrix(next, base);
    }
}
