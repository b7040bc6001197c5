package org.territorydispatch.plans;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.territorydispatch.demand.Days;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.plans.PlanRepository.ListedRow;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Problem;

/**
 * A plan is stale once its day's stops have changed, or a calendar has taken one of its {@link Crew} off that day. The
 * second does not hold for the plan in force, whose stops a dispatcher must still be able to move to other drivers.
 */
@Component
class Staleness {
    private final Depots depots;
    private final Days days;
    private final Rosters rosters;

    Staleness(Depots depots, Days days, Rosters rosters) {
        this.depots = depots;
        this.days = days;
        this.rosters = rosters;
    }

    boolean isStale(String depotId, PlanEntity plan) {
        return stopsChanged(depotId, plan) || lostADriver(plan.status(), plan.crew(), plan.date(), roster(depotId));
    }

    List<PlanEntry> entries(String depotId, List<ListedRow> rows) {
        Supplier<Roster> roster = roster(depotId);
        return rows.stream()
                .map(row -> row.entry(row.stopsChanged() || lostADriver(row.status(), row.crew(), row.date(), roster)))
                .toList();
    }

    /** The 409 for a stale plan, which names the cause. */
    Problem refusal(String depotId, PlanEntity plan) {
        LocalDate date = plan.date();
        String replan = "Replan with POST /api/v1/depots/%s/days/%s/plans and {\"basedOn\": \"%s\"}"
                .formatted(depotId, date, plan.id());
        List<String> away = plan.crew().away(roster(depotId).get(), date);
        if (stopsChanged(depotId, plan) || away.isEmpty()) {
            return Problem.conflict(
                    "The stops of %s have changed since this plan was made. %s.".formatted(date, replan));
        }
        Map<String, String> names = rosters.names(depotId);
        return Problem.conflict(
                "This plan gives a route to %s, whom the calendar has since taken off %s. %s, and name under presentDrivers those who work all the same."
                        .formatted(
                                Figures.names(away.stream()
                                        .map(id -> names.getOrDefault(id, id))
                                        .toList()),
                                date,
                                replan));
    }

    private boolean stopsChanged(String depotId, PlanEntity plan) {
        return plan.stopsVersion() != days.version(depotId, plan.date());
    }

    private static boolean lostADriver(PlanStatus status, Crew crew, LocalDate date, Supplier<Roster> roster) {
        return status != PlanStatus.COMMITTED && !crew.away(roster.get(), date).isEmpty();
    }

    /** Read at most once, and only if it is needed. */
    private Supplier<Roster> roster(String depotId) {
        return SingletonSupplier.of(() -> rosters.of(depots.get(depotId)))::obtain;
    }
}
