package org.territorydispatch.plans;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.plans.PlanView.Cover;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.platform.Warning;

/** A plan that is described in full and not stored yet. */
record Draft(
        String depotId,
        LocalDate date,
        long stopsVersion,
        PlanOrigin origin,
        PlanSummary summary,
        Set<Visit> visits,
        PlanDetail detail) {

    /** @param earlier the plan to list the changes from */
    static Draft describe(
            DayFacts facts,
            Day day,
            Plan plan,
            List<UnassignedStop> unassigned,
            PlanOrigin origin,
            @Nullable PlanView earlier) {
        var writer = new RouteWriter(facts, day);
        List<RouteView> routes = plan.routes().stream().map(writer::view).toList();
        PlanSummary summary = PlanSummary.of(plan, routes, unassigned.size(), facts);
        Map<String, String> covers = new TreeMap<>(plan.covers());
        var detail = new PlanDetail(
                facts.depot().location(),
                routes,
                unassigned,
                plan.splitCells(),
                plan.routes().stream()
                        .flatMap(route -> writer.violations(route).stream())
                        .toList(),
                covers.entrySet().stream()
                        .map(cover -> new Cover(cover.getKey(), cover.getValue()))
                        .toList(),
                earlier == null ? null : PlanChanges.between(earlier, routes, summary, facts.stops()),
                PlanWarnings.of(facts, plan, origin));
        return new Draft(
                facts.depot().id(), facts.date(), facts.stopsVersion(), origin, summary, plan.visits(), detail);
    }

    Draft withWarnings(List<Warning> more) {
        List<Warning> all =
                Stream.concat(detail.warnings().stream(), more.stream()).toList();
        var warned = new PlanDetail(
                detail.depotLocation(),
                detail.routes(),
                detail.unassigned(),
                detail.splitCells(),
                detail.violations(),
                detail.covers(),
                detail.changes(),
                all);
        return new Draft(depotId, date, stopsVersion, origin, summary, visits, warned);
    }
}
