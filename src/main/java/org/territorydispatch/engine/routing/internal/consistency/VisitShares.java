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

/**
 * How strongly each cell belongs to each driver: their share of its recent visits, and more if the design expects them
 * there. A level fades within four misses; a share lasts, so a driver who is needed only on busy days finds their area
 * again.
 */
final class VisitShares {
    private final Territories territories;
    private final Attendance attendance;
    private final Map<String, String> covers;
    private final Set<String> onDuty;
    private final Set<String> owners;
    private final Map<String, List<CellDay>> daysByCell = new HashMap<>();
    private final Map<String, Shares> sharesByCell = new HashMap<>();
    private int recordedDays;

    /**
     * What is known of one cell.
     *
     * @param byDriver for those who have a share; a cover holds that of the driver who is away
     * @param frequency the share of days on which the cell has demand
     */
    record Shares(Map<String, Double> byDriver, double frequency) {}

    /** A recent day with demand in a cell, and who served the cell. */
    private record CellDay(int index, boolean beforeOwner, Set<String> visitors) {}

    VisitShares(Territories territories, Map<String, String> covers, Set<String> onDuty) {
        this.territories = territories;
        this.attendance = new Attendance(territories);
        this.covers = covers;
        this.onDuty = onDuty;
        this.owners = Set.copyOf(territories.coreOwners().values());
        for (int index = 0; index < territories.recentDays().size(); index++) {
            Map<String, Set<String>> visitors = new HashMap<>();
            for (Visit visit : territories.recentDays().get(index)) {
                visitors.computeIfAbsent(visit.cell(), cell -> new HashSet<>()).add(visit.driver());
            }
            for (Map.Entry<String, Set<String>> cell : visitors.entrySet()) {
                daysByCell
                        .computeIfAbsent(cell.getKey(), same -> new ArrayList<>())
                        .add(new CellDay(index, territories.isBeforeOwner(cell.getKey(), index), cell.getValue()));
            }
            recordedDays += visitors.isEmpty() ? 0 : 1;
        }
    }

    Shares sharesOf(String cell) {
        return sharesByCell.computeIfAbsent(cell, this::weigh);
    }

    private Shares weigh(String cell) {
        List<CellDay> days = daysByCell.getOrDefault(cell, List.of());
        String owner = territories.coreOwners().get(cell);
        // A cover takes the area as its owner had it, not as earlier covers did.
        boolean held = owner != null && (onDuty.contains(owner) || covers.containsKey(owner));
        List<CellDay> counted = owner != null && held ? countingAgainst(owner, days) : days;
        Map<String, Double> shares = fromVisits(cell, counted);
        if (owner != null && isHandedOver(owner, days, counted, shares)) {
            shares.merge(owner, PriceTuning.HAND_OVER_SHARE, Double::sum);
        }
        covers.forEach((away, cover) -> {
            Double share = shares.remove(away);
            if (share != null) {
                shares.merge(cover, share, Double::sum);
            }
        });
        return new Shares(shares, (days.size() + 2.0) / (recordedDays + 2));
    }

    /**
     * Whether the owner is new to the cell, is back from an absence, or has a new cover during one. Days off are no
     * absence. The record does not tell an absence from a light day that did without them, so an absence counts only
     * where theirs is the largest share.
     */
    private boolean isHandedOver(String owner, List<CellDay> days, List<CellDay> counted, Map<String, Double> shares) {
        int lastCounted =
                counted.isEmpty() ? -1 : counted.get(counted.size() - 1).index();
        List<CellDay> missed =
                days.stream().filter(day -> day.index() > lastCounted).toList();
        if (missed.stream().anyMatch(CellDay::beforeOwner) && ownedOnlyOnDaysOff(owner, missed)) {
            return true;
        }
        long absent = missed.stream()
                .filter(day -> !attendance.wasDayOff(owner, day.index()))
                .count();
        return absent >= PriceTuning.LEAST_DAYS_AWAY
                && (onDuty.contains(owner) || hasNewCover(owner, days))
                && shares.getOrDefault(owner, 0.0) >= Collections.max(shares.values());
    }

    /** Whether today's cover follows another one, as when the relief driver is free again during a holiday. */
    private boolean hasNewCover(String owner, List<CellDay> days) {
        String cover = covers.get(owner);
        return cover != null
                && days.get(days.size() - 1).visitors().stream()
                        .noneMatch(driver -> driver.equals(cover) || owners.contains(driver));
    }

    /** A design may start on the new owner's day off, which must not use up the hand-over. */
    private boolean ownedOnlyOnDaysOff(String owner, List<CellDay> days) {
        return days.stream().allMatch(day -> day.beforeOwner() || attendance.wasDayOff(owner, day.index()));
    }

    private Map<String, Double> fromVisits(String cell, List<CellDay> days) {
        Map<String, Double> shares = new HashMap<>();
        double oneDay = 1 / (PriceTuning.UNSEEN_DAYS + days.size());
        days.forEach(day -> day.visitors().forEach(driver -> shares.merge(driver, oneDay, Double::sum)));
        String owner = territories.coreOwners().get(cell);
        if (owner != null) {
            shares.merge(owner, PriceTuning.OWNER_SHARE, Double::sum);
        }
        // The outlook also counts as one visit, which real visits soon outweigh.
        territories
                .outlook()
                .usualDrivers()
                .getOrDefault(cell, Map.of())
                .forEach((driver, share) ->
                        shares.merge(driver, share * (PriceTuning.EXPECTED_SHARE + oneDay), Double::sum));
        return shares;
    }

    /** Leaves out days on which the owner was away or did not own the cell yet, so that they do not lower their share. */
    private List<CellDay> countingAgainst(String owner, List<CellDay> days) {
        List<CellDay> present = days.stream()
                .filter(day -> attendance.drove(owner, day.index()))
                .toList();
        List<CellDay> before = present.stream().filter(CellDay::beforeOwner).toList();
        long served =
                before.stream().filter(day -> day.visitors().contains(owner)).count();
        boolean wasTheirs = 2 * served > before.size();
        return wasTheirs ? present : present.subList(before.size(), present.size());
    }
}
