package org.territorydispatch.engine.routing.internal.consistency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Hungarian;

/**
 * Chooses who stands in for the absent owner of a core: of the drivers without a core, the one who knows it best.
 * Covering makes them know it better still, so the same driver is chosen until the owner is back.
 */
public final class Covers {
    private Covers() {}

    /** By absent owner, the cover. An owner is left out when no driver is free. */
    public static Map<String, String> choose(Day day, Territories territories) {
        Map<String, String> owners = new TreeMap<>(territories.coreOwners());
        Set<String> withCore = new TreeSet<>(owners.values());
        Set<String> onDuty = day.drivers().stream().map(Driver::id).collect(Collectors.toSet());
        List<String> absent =
                withCore.stream().filter(owner -> !onDuty.contains(owner)).toList();
        // A cover is sure to get a route, so a reserve is never one. They still drive if the others cannot do it all.
        List<Driver> free = day.drivers().stream()
                .filter(driver -> !withCore.contains(driver.id()))
                .filter(driver -> !territories.reserves().contains(driver.id()))
                .toList();
        if (absent.isEmpty() || free.isEmpty()) {
            return Map.of();
        }
        // Columns beyond the free drivers stand for no cover.
        double[][] cost = new double[absent.size()][Math.max(absent.size(), free.size())];
        Map<Visit, Double> recency = recency(territories.recentDays());
        double longest = free.stream().mapToDouble(Driver::shiftMinutes).max().orElseThrow();
        owners.forEach((cell, owner) -> {
            int row = absent.indexOf(owner);
            for (int column = 0; row >= 0 && column < free.size(); column++) {
                Driver driver = free.get(column);
                double familiar = 1 - day.levels().level(cell, driver.id());
                double lately = 0.1 * recency.getOrDefault(new Visit(cell, driver.id()), 0.0);
                // A short shift covers only part of a core, however well its driver knows it.
                cost[row][column] -= (0.01 + familiar + lately) * driver.shiftMinutes() / longest;
            }
        });
        int[] chosen = Hungarian.assign(cost);
        Map<String, String> covers = new TreeMap<>();
        for (int row = 0; row < chosen.length; row++) {
            if (chosen[row] < free.size()) {
                covers.put(absent.get(row), free.get(chosen[row]).id());
            }
        }
        return covers;
    }

    /** Yesterday's visits count 1, and each day before half as much. This holds a cover in place with learning off. */
    private static Map<Visit, Double> recency(List<Set<Visit>> days) {
        Map<Visit, Double> weights = new HashMap<>();
        for (int day = 0; day < days.size(); day++) {
            double weight = Math.scalb(1.0, day + 1 - days.size());
            days.get(day).forEach(visit -> weights.merge(visit, weight, Double::sum));
        }
        return weights;
    }
}
