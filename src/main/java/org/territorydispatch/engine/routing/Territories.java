package org.territorydispatch.engine.routing;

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
 */
public record Territories(
        Map<String, String> coreOwners,
        List<Set<Visit>> recentDays,
        double consistency,
        int daysBeforeDesign,
        Outlook outlook,
        LearningCurve curve) {
    public static final int RECENT_DAYS = 30;
    public static final double DEFAULT_CONSISTENCY = 0.5;
    public static final Territories NONE = new Territories(Map.of(), List.of(), 0);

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
        return new Territories(coreOwners, recentDays, dial, daysBeforeDesign, outlook, curve);
    }

    /** The territories of the next day, once this one is recorded. */
    public Territories after(Set<Visit> day) {
        int dropped = Math.max(0, recentDays.size() + 1 - RECENT_DAYS);
        List<Set<Visit>> days =
                Stream.concat(recentDays.stream().skip(dropped), Stream.of(day)).toList();
        return new Territories(coreOwners, days, consistency, Math.max(0, daysBeforeDesign - dropped), outlook, curve);
    }
}
