package org.territorydispatch.plans;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.plans.DayReader.Morning;

/**
 * What the recent days say of one cell.
 *
 * @param days on how many of them it was served
 * @param levels by driver, for those who know it
 */
record CellRecord(String cell, int days, Map<String, Integer> visitsByDriver, Map<String, Double> levels) {

    static CellRecord of(String cell, Morning morning) {
        Map<String, Integer> visits = new HashMap<>();
        int days = 0;
        for (Set<Visit> day : morning.territories().recentDays()) {
            var drivers = day.stream()
                    .filter(visit -> visit.cell().equals(cell))
                    .map(Visit::driver)
                    .toList();
            drivers.forEach(driver -> visits.merge(driver, 1, Integer::sum));
            days += drivers.isEmpty() ? 0 : 1;
        }
        return new CellRecord(cell, days, visits, morning.levels().knownIn(cell));
    }

    int visits(String driver) {
        return visitsByDriver.getOrDefault(driver, 0);
    }

    double level(String driver) {
        return levels.getOrDefault(driver, 1.0);
    }

    /** A sentence on how well the driver knows the cell. */
    String experience(String driver) {
        long percent = Math.round(100 * (1 - level(driver)));
        if (visits(driver) == 0) {
            return "They have not served it lately.";
        }
        return "They served it on %s%s."
                .formatted(
                        days == 1 ? "its one recent day" : "%d of its last %d days".formatted(visits(driver), days),
                        percent > 0 ? ", and need %d%% less time there than a stranger".formatted(percent) : "");
    }
}
