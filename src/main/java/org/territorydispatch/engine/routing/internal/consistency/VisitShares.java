package org.territorydispatch.engine.routing.internal.consistency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * How strongly each cell belongs to each driver: their share of its recent visits, and more if it is in their core.
 * A level fades within four misses; this lasts, so a driver who is needed only on busy days finds their area again.
 */
final class VisitShares {
    /** About the claim of an expected owner who makes every visit. */
    static final double FULL_SHARE = 1 + Tuning.OWNER_SHARE + Tuning.EXPECTED_SHARE;

    private final Map<String, String> coreOwners;
    private final Map<String, Map<String, Double>> usualDrivers;
    private final Map<String, String> covers;
    private final Set<String> onDuty;
    private final Map<String, List<CellDay>> daysByCell = new HashMap<>();
    private final Map<String, Shares> sharesByCell = new HashMap<>();
    private int recordedDays;

    /**
     * What is known of one cell.
     *
     * @param byDriver for those who have a claim; a cover holds the absent driver's
     * @param frequency the share of days on which the cell has demand
     */
    record Shares(Map<String, Double> byDriver, double frequency) {}

    /** A day with demand in a cell: who served it, and who drove anywhere. */
    private record CellDay(int index, boolean beforeOwner, Set<String> visitors, Set<String> drove) {}

    VisitShares(Territories territories, Map<String, String> covers, Set<String> onDuty) {
        this.coreOwners = territories.coreOwners();
        this.usualDrivers = territories.outlook().usualDrivers();
        this.covers = covers;
        this.onDuty = onDuty;
        for (int at = 0; at < territories.recentDays().size(); at++) {
            int index = at;
            Set<Visit> day = territories.recentDays().get(index);
            Set<String> drove = new HashSet<>();
            Map<String, CellDay> cells = new HashMap<>();
            for (Visit visit : day) {
                drove.add(visit.driver());
                cells.computeIfAbsent(
                                visit.cell(),
                                cell -> new CellDay(
                                        index, territories.isBeforeOwner(cell, index), new HashSet<>(), drove))
                        .visitors()
                        .add(visit.driver());
            }
            cells.forEach((cell, one) ->
                    daysByCell.computeIfAbsent(cell, same -> new ArrayList<>()).add(one));
            recordedDays += day.isEmpty() ? 0 : 1;
        }
    }

    Shares sharesOf(String cell) {
        return sharesByCell.computeIfAbsent(cell, this::weigh);
    }

    private Shares weigh(String cell) {
        List<CellDay> days = daysByCell.getOrDefault(cell, List.of());
        String owner = coreOwners.get(cell);
        List<CellDay> counted = owner != null && onDuty.contains(owner) ? countingAgainst(owner, days) : days;
        Map<String, Double> shares = fromVisits(cell, counted);
        if (owner != null && isHandedOver(owner, days, counted, shares)) {
            shares.merge(owner, Tuning.HAND_OVER_SHARE, Double::sum);
        }
        covers.forEach((absent, cover) -> {
            Double held = shares.remove(absent);
            if (held != null) {
                shares.merge(cover, held, Double::sum);
            }
        });
        return new Shares(shares, (days.size() + 2.0) / (recordedDays + 2));
    }

    /**
     * Whether the owner is new to the cell, or back from days away. The record does not tell an absence from a light
     * day that did without them, so a return counts only for cells where theirs is the best claim.
     */
    private static boolean isHandedOver(
            String owner, List<CellDay> days, List<CellDay> counted, Map<String, Double> shares) {
        int missed = days.size() - 1 - (counted.isEmpty() ? -1 : days.lastIndexOf(counted.get(counted.size() - 1)));
        if (missed > 0 && days.get(days.size() - 1).beforeOwner()) {
            return true;
        }
        return missed >= Tuning.LEAST_DAYS_AWAY && shares.getOrDefault(owner, 0.0) >= Collections.max(shares.values());
    }

    private Map<String, Double> fromVisits(String cell, List<CellDay> days) {
        Map<String, Double> shares = new HashMap<>();
        double oneDay = 1 / (Tuning.UNSEEN_DAYS + days.size());
        days.forEach(day -> day.visitors().forEach(driver -> shares.merge(driver, oneDay, Double::sum)));
        String owner = coreOwners.get(cell);
        if (owner != null) {
            shares.merge(owner, Tuning.OWNER_SHARE + Tuning.OWNER_VISITS * oneDay, Double::sum);
        }
        usualDrivers
                .getOrDefault(cell, Map.of())
                .forEach((driver, share) -> shares.merge(
                        driver, share * (Tuning.EXPECTED_SHARE + Tuning.EXPECTED_VISITS * oneDay), Double::sum));
        return shares;
    }

    /** Leaves out days on which the owner was away or did not own the cell yet, so that they do not lower their share. */
    private static List<CellDay> countingAgainst(String owner, List<CellDay> days) {
        List<CellDay> present =
                days.stream().filter(day -> day.drove().contains(owner)).toList();
        List<CellDay> before = present.stream().filter(CellDay::beforeOwner).toList();
        boolean wasTheirs = 2
                        * before.stream()
                                .filter(day -> day.visitors().contains(owner))
                                .count()
                > before.size();
        return wasTheirs ? present : present.subList(before.size(), present.size());
    }
}
