package org.territorydispatch.engine.routing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.Visit;

/**
 * Who belongs where, and at what time of day.
 *
 * @param coreOwners the driver of each core cell, whether on duty or not; empty without a design
 * @param recentDays the visits of up to {@link #RECENT_DAYS} recorded days before this one, oldest first
 * @param consistency the dial, from 0 (today's minutes alone) to 1 (keep drivers in place wherever possible)
 * @param daysBeforeDesign how many of the oldest recent days were planned without these core areas
 * @param outlook each cell's expected drivers and stops, and the relief drivers, from the active design
 * @param curve by which today's visits will count on later days
 * @param daysBeforeOwner by core cell, how many of the oldest recent days came before it had its present owner; a cell
 *     that is not listed takes {@code daysBeforeDesign}
 * @param reserves drivers who have not driven for a long time, and are used only after the others
 * @param usualHours they bear on a plan only through {@link #hoursOf} and {@link PlanOptions#withHours}
 */
public record Territories(
        Map<String, String> coreOwners,
        List<Set<Visit>> recentDays,
        double consistency,
        int daysBeforeDesign,
        Outlook outlook,
        LearningCurve curve,
        Map<String, Integer> daysBeforeOwner,
        Set<String> reserves,
        Rota rota,
        UsualHours usualHours) {
    public static final int RECENT_DAYS = 30;
    public static final double DEFAULT_CONSISTENCY = 0.8;
    public static final double DEFAULT_HOUR_CONSISTENCY = 0.5;
    public static final Territories NONE = new Territories(Map.of(), List.of(), 0);

    /** Days without dates, on which the time of day does not matter. */
    public Territories(
            Map<String, String> coreOwners,
            List<Set<Visit>> recentDays,
            double consistency,
            int daysBeforeDesign,
            Outlook outlook,
            LearningCurve curve,
            Map<String, Integer> daysBeforeOwner,
            Set<String> reserves) {
        this(
                coreOwners,
                recentDays,
                consistency,
                daysBeforeDesign,
                outlook,
                curve,
                daysBeforeOwner,
                reserves,
                Rota.NONE,
                UsualHours.NONE);
    }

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
        return changed(copy -> copy.consistency = dial);
    }

    public Territories withHourConsistency(double dial) {
        return withUsualHours(new UsualHours(usualHours.recentDays(), dial));
    }

    public Territories withUsualHours(UsualHours other) {
        return changed(copy -> copy.usualHours = other);
    }

    public Territories withRota(Rota other) {
        return changed(copy -> copy.rota = other);
    }

    public Territories withCurve(LearningCurve other) {
        return changed(copy -> copy.curve = other);
    }

    public Territories withDaysBeforeOwner(Map<String, Integer> byCell) {
        return changed(copy -> copy.daysBeforeOwner = byCell);
    }

    /** Owners and relief drivers are never reserves: after a long leave they return to their areas. */
    public Territories withReserves(Set<String> drivers) {
        Set<String> others = new HashSet<>(drivers);
        coreOwners.values().forEach(others::remove);
        outlook.relief().values().stream().flatMap(List::stream).forEach(relief -> others.remove(relief.driver()));
        return changed(copy -> copy.reserves = Set.copyOf(others));
    }

    /** Under these core areas. It leaves the counts of days before their owners as they are. */
    public Territories withDesign(Map<String, String> owners, Outlook expected) {
        return changed(copy -> {
                    copy.coreOwners = owners;
                    copy.outlook = expected;
                })
                .withReserves(reserves);
    }

    /** Under core areas that are newer than all the recent days. */
    public Territories withNewDesign(Map<String, String> owners, Outlook expected) {
        return withDesign(owners, expected).changed(copy -> {
            copy.daysBeforeDesign = recentDays.size();
            copy.daysBeforeOwner = Map.of();
        });
    }

    /** With no visit or hour on record, as for cells that were only just drawn. */
    public Territories withoutRecentDays() {
        return changed(copy -> {
            copy.recentDays = List.of();
            copy.daysBeforeDesign = 0;
            copy.daysBeforeOwner = Map.of();
            copy.rota = new Rota(rota.today(), List.of(), rota.workdays());
            copy.usualHours = new UsualHours(List.of(), usualHours.consistency());
        });
    }

    /** The usual time of each of these stops whose cell has one, and the price of leaving it. */
    public Hours hoursOf(List<Stop> stops) {
        return usualHours.of(stops);
    }

    /** The territories of the next day, once this plan is recorded with its visits and its hours. */
    public Territories afterPlan(Plan plan) {
        return after(plan.visits()).withUsualHours(usualHours.after(UsualHours.arrivalsOf(plan.routes())));
    }

    /** The territories of the next day, once this one is recorded. That day has no date yet. */
    public Territories after(Set<Visit> day) {
        int dropped = Math.max(0, recentDays.size() + 1 - RECENT_DAYS);
        Map<String, Integer> beforeOwner = new HashMap<>(daysBeforeOwner);
        beforeOwner.replaceAll((cell, count) -> Math.max(0, count - dropped));
        Set<String> stillUnseen = new HashSet<>(reserves);
        day.forEach(visit -> stillUnseen.remove(visit.driver()));
        return changed(copy -> {
            copy.recentDays = Stream.concat(recentDays.stream().skip(dropped), Stream.of(day))
                    .toList();
            copy.daysBeforeDesign = Math.max(0, daysBeforeDesign - dropped);
            copy.daysBeforeOwner = beforeOwner;
            copy.reserves = stillUnseen;
            copy.rota = rota.afterToday();
        });
    }

    /** Whether the recent day with this index came before the cell had its present owner. */
    public boolean isBeforeOwner(String cell, int day) {
        return day < daysBeforeOwner.getOrDefault(cell, daysBeforeDesign);
    }

    private Territories changed(Consumer<Copy> change) {
        var copy = new Copy();
        change.accept(copy);
        return new Territories(
                copy.coreOwners,
                copy.recentDays,
                copy.consistency,
                copy.daysBeforeDesign,
                copy.outlook,
                copy.curve,
                copy.daysBeforeOwner,
                copy.reserves,
                copy.rota,
                copy.usualHours);
    }

    /** The components while some are being replaced, so that no {@code with} method can drop one. */
    private final class Copy {
        Map<String, String> coreOwners = coreOwners();
        List<Set<Visit>> recentDays = recentDays();
        double consistency = consistency();
        int daysBeforeDesign = daysBeforeDesign();
        Outlook outlook = outlook();
        LearningCurve curve = curve();
        Map<String, Integer> daysBeforeOwner = daysBeforeOwner();
        Set<String> reserves = reserves();
        Rota rota = rota();
        UsualHours usualHours = usualHours();
    }
}
