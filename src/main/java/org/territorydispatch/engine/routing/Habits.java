package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.Collections;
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
    /** A share is taken of this many days more than were seen, so that one visit is not yet a habit. */
    private static final double UNSEEN_DAYS = 3;

    /** An owner has a small lasting claim, and a head start, in days, that real visits soon outweigh. */
    private static final double CORE_CLAIM = 0.05;

    private static final double CORE_DAYS = 0.1;
    /** Likewise for the drivers whom the outlook expects, by their shares. */
    private static final double USUAL_CLAIM = 0.3;

    private static final double USUAL_DAYS = 1;
    /** For an owner who is new to the cell or back from an absence: enough to outweigh what the others have learned. */
    private static final double HAND_OVER_CLAIM = 60;
    /** After fewer visits by others, the owner's ordinary claim brings the cell back. */
    private static final int LEAST_MISSED = 2;
    /** About the claim of an expected owner who makes every visit. */
    static final double FULL_CLAIM = 1 + CORE_CLAIM + USUAL_CLAIM;

    private final Map<String, String> coreOwners;
    private final Map<String, Map<String, Double>> usualDrivers;
    private final Map<String, String> covers;
    private final Set<String> onDuty;
    private final Map<String, List<CellDay>> daysByCell = new HashMap<>();
    private final Map<String, Claims> claimsByCell = new HashMap<>();
    private int recordedDays;

    /**
     * What is known of one cell.
     *
     * @param byDriver for those who have a claim; a cover holds the absent driver's
     * @param frequency the share of days on which the cell has demand
     */
    record Claims(Map<String, Double> byDriver, double frequency) {}

    /** A day with demand in a cell: who served it, and who drove anywhere. */
    private record CellDay(int index, boolean beforeOwner, Set<String> visitors, Set<String> drove) {}

    Habits(Territories territories, Map<String, String> covers, Set<String> onDuty) {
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

    Claims claimsOn(String cell) {
        return claimsByCell.computeIfAbsent(cell, this::weigh);
    }

    private Claims weigh(String cell) {
        List<CellDay> days = daysByCell.getOrDefault(cell, List.of());
        String owner = coreOwners.get(cell);
        List<CellDay> counted = owner != null && onDuty.contains(owner) ? countingAgainst(owner, days) : days;
        Map<String, Double> claims = shares(cell, counted);
        if (owner != null && isHandedOver(owner, days, counted, claims)) {
            claims.merge(owner, HAND_OVER_CLAIM, Double::sum);
        }
        covers.forEach((absent, cover) -> {
            Double claim = claims.remove(absent);
            if (claim != null) {
                claims.merge(cover, claim, Double::sum);
            }
        });
        return new Claims(claims, (days.size() + 2.0) / (recordedDays + 2));
    }

    /**
     * Whether the owner is new to the cell, or back from days away. The record does not tell an absence from a light
     * day that did without them, so a return counts only for cells where theirs is the best claim.
     */
    private static boolean isHandedOver(
            String owner, List<CellDay> days, List<CellDay> counted, Map<String, Double> claims) {
        int missed = days.size() - 1 - (counted.isEmpty() ? -1 : days.lastIndexOf(counted.get(counted.size() - 1)));
        if (missed > 0 && days.get(days.size() - 1).beforeOwner()) {
            return true;
        }
        return missed >= LEAST_MISSED && claims.getOrDefault(owner, 0.0) >= Collections.max(claims.values());
    }

    private Map<String, Double> shares(String cell, List<CellDay> days) {
        Map<String, Double> claims = new HashMap<>();
        double oneDay = 1 / (UNSEEN_DAYS + days.size());
        days.forEach(day -> day.visitors().forEach(driver -> claims.merge(driver, oneDay, Double::sum)));
        String owner = coreOwners.get(cell);
        if (owner != null) {
            claims.merge(owner, CORE_CLAIM + CORE_DAYS * oneDay, Double::sum);
        }
        usualDrivers
                .getOrDefault(cell, Map.of())
                .forEach((driver, share) ->
                        claims.merge(driver, share * (USUAL_CLAIM + USUAL_DAYS * oneDay), Double::sum));
        return claims;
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
