package org.territorydispatch.engine.routing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.territorydispatch.engine.learning.Visit;

/**
 * How strongly each cell belongs to each driver: their share of its recent visits, and more if it is in their core.
 * A level fades within four misses; this lasts, so a driver who is needed only on busy days finds their area again.
 */
final class Habits {
    private static final double DAILY_FADE = Tune.d("fade", 0.97);
    /** A share is taken of this many days more than were seen, so that one visit is not yet a habit. */
    private static final double UNSEEN_DAYS = Tune.d("prior", 1);

    private static final double CORE_CLAIM = Tune.d("core", 0.5);

    private final Map<String, String> coreOwners;
    private final Map<String, String> covers;
    private final Map<String, Map<String, Double>> visits = new HashMap<>();
    private final Map<String, Double> daysWithDemand = new HashMap<>();

    Habits(Territories territories, Map<String, String> covers, Set<String> onDuty) {
        this.coreOwners = territories.coreOwners();
        this.covers = covers;
        List<Set<Visit>> days = territories.recentDays();
        for (int day = 0; day < days.size(); day++) {
            double weight = StrictMath.pow(DAILY_FADE, days.size() - 1 - day);
            Set<String> drove = new HashSet<>();
            days.get(day).forEach(visit -> drove.add(visit.driver()));
            Set<String> cells = new HashSet<>();
            for (Visit visit : days.get(day)) {
                String owner = coreOwners.get(visit.cell());
                // Days of absence make no habit against an owner who is back.
                if (owner == null || drove.contains(owner) || !onDuty.contains(owner)) {
                    cells.add(visit.cell());
                    visits.computeIfAbsent(visit.cell(), cell -> new HashMap<>())
                            .merge(visit.driver(), weight, Double::sum);
                }
            }
            cells.forEach(cell -> daysWithDemand.merge(cell, weight, Double::sum));
        }
    }

    /** By driver, for those who have any claim. A cover takes over the absent driver's. */
    Map<String, Double> claimsOn(String cell) {
        Map<String, Double> claims = new HashMap<>(visits.getOrDefault(cell, Map.of()));
        double days = daysWithDemand.getOrDefault(cell, 0.0) + UNSEEN_DAYS;
        claims.replaceAll((driver, weight) -> weight / days);
        String owner = coreOwners.get(cell);
        if (owner != null) {
            claims.merge(owner, CORE_CLAIM, Double::sum);
        }
        covers.forEach((absent, cover) -> {
            Double claim = claims.remove(absent);
            if (claim != null) {
                claims.merge(cover, claim, Double::sum);
            }
        });
        return claims;
    }
}
