package org.territorydispatch.engine.routing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.Visit;

/**
 * Who belongs where.
 *
 * @param coreOwners the driver of each core cell, whether on duty or not; empty without a design
 * @param recentDays the visits of up to {@link #RECENT_DAYS} recorded days before this one, oldest first
 * @param consistency the dial, from 0 (today's minutes alone) to 1 (keep drivers in place wherever possible)
 * @param daysBeforeDesign how many of the oldest recent days were planned without these core areas
 * @param outlook the design's
 * @param curve by which today's visits will count on later days
 * @param daysBeforeOwner by core cell, how many of the oldest recent days came before it had its present owner; a cell
 *     that is not listed takes {@code daysBeforeDesign}
 * @param reserves drivers who have not driven for a long time, and are used only after the others
 */
public record Territories(
        Map<String, String> coreOwners,
        List<Set<Visit>> recentDays,
        double consistency,
        int daysBeforeDesign,
        Outlook outlook,
        LearningCurve curve,
        Map<String, Integer> daysBeforeOwner,
        Set<String> reserves) {
    public static final int RECENT_DAYS = 30;
    public static final double DEFAULT_CONSISTENCY = 0.5;
    public static final Territories NONE = new Territories(Map.of(), List.of(), 0);

    /** Core areas whose cells all got their owners on the same day, and no reserves. */
    public Territories(
            Map<String, String> coreOwners,
            List<Set<Visit>> recentDays,
            double consistency,
            int daysBeforeDesign,
            Outlook outlook,
            LearningCurve curve) {
        this(coreOwners, recentDays, consistency, daysBeforeDesign, outlook, curve, Map.of(), Set.of());
    }

    /** Core areas without an outlook, on the default curve. */
    public Territories(
            Map<String, String> coreOwners, List<Set<Visit>> recentDays, double consistency, int daysBeforeDesign) {
        this(coreOwners, recentDays, consistency, daysBeforeDesign, Outlook.NONE, LearningCurve.DEFAULT);
    }

    /** Core areas that were in force on all the recent days. */
    public Territories(Map<String, String> coreOwners, List<Set<Visit>> recentDays, double consistency) {
        this(coreOwners, recentDays, consistency, 0);
    }

    public Territories withConsistency(double dial) {
        return new Territories(
                coreOwners, recentDays, dial, daysBeforeDesign, outlook, curve, daysBeforeOwner, reserves);
    }

    public Territories withDaysBeforeOwner(Map<String, Integer> byCell) {
        return new Territories(coreOwners, recentDays, consistency, daysBeforeDesign, outlook, curve, byCell, reserves);
    }

    /** The owner of a core area is never a reserve: after a long leave they return to it. */
    public Territories withReserves(Set<String> drivers) {
        Set<String> others = new HashSet<>(drivers);
        coreOwners.values().forEach(others::remove);
        return new Territories(
                coreOwners,
                recentDays,
                consistency,
                daysBeforeDesign,
                outlook,
                curve,
                daysBeforeOwner,
                Set.copyOf(others));
    }

    /** The territories of the next day, once this one is recorded. */
    public Territories after(Set<Visit> day) {
        int dropped = Math.max(0, recentDays.size() + 1 - RECENT_DAYS);
        List<Set<Visit>> days =
                Stream.concat(recentDays.stream().skip(dropped), Stream.of(day)).toList();
        Map<String, Integer> beforeOwner = new HashMap<>(daysBeforeOwner);
        beforeOwner.replaceAll((cell, count) -> Math.max(0, count - dropped));
        Set<String> stillUnseen = new HashSet<>(reserves);
        day.forEach(visit -> stillUnseen.remove(visit.driver()));
        return new Territories(
                coreOwners,
                days,
                consistency,
                Math.max(0, daysBeforeDesign - dropped),
                outlook,
                curve,
                beforeOwner,
                stillUnseen);
    }

    /** Whether the recent day with this index came before the cell had its present owner. */
    public boolean isBeforeOwner(String cell, int day) {
        return day < daysBeforeOwner.getOrDefault(cell, daysBeforeDesign);
    }
}
