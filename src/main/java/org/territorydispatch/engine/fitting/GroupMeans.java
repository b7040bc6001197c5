package org.territorydispatch.engine.fitting;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How far each group's weighted mean lies from that of all, shrunk toward zero by as much as chance would explain: a
 * one-way random-effects model, with its two variances estimated by their moments.
 */
final class GroupMeans<K> {
    private static final class Sums {
        private double weight;
        private double values;
        private double squares;
    }

    private final Map<K, Sums> groups = new LinkedHashMap<>();
    private int count;

    void add(K group, double value, double weight) {
        if (weight > 0) {
            Sums sums = groups.computeIfAbsent(group, first -> new Sums());
            sums.weight += weight;
            sums.values += weight * value;
            sums.squares += weight * value * value;
            count++;
        }
    }

    /** The group's share of all the weight. */
    double share(K group) {
        Sums sums = groups.get(group);
        return sums == null
                ? 0
                : sums.weight
                        / groups.values().stream()
                                .mapToDouble(all -> all.weight)
                                .sum();
    }

    /** Empty where the groups differ no more than chance would make them. */
    Map<K, Double> effects() {
        if (groups.size() < 2 || count <= groups.size()) {
            return Map.of();
        }
        double weight = 0;
        double values = 0;
        double squaredWeights = 0;
        double explained = 0;
        double squares = 0;
        for (Sums sums : groups.values()) {
            weight += sums.weight;
            values += sums.values;
            squaredWeights += sums.weight * sums.weight;
            explained += sums.values * sums.values / sums.weight;
            squares += sums.squares;
        }
        double mean = values / weight;
        double within = Math.max(0, squares - explained) / (count - groups.size());
        double between =
                (explained - values * mean - (groups.size() - 1) * within) / (weight - squaredWeights / weight);
        Map<K, Double> effects = new LinkedHashMap<>();
        if (between > 0) {
            groups.forEach((group, sums) -> effects.put(
                    group, (sums.values / sums.weight - mean) * between / (between + within / sums.weight)));
        }
        return effects;
    }
}
