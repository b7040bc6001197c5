package org.territorydispatch.plans;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.plans.PlanView.Cover;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.platform.Warning;

/**
 * A plan that is not stored yet, with what is stored beside it.
 *
 * @param stopsVersion that of the day's stops, as the plan was made for them
 */
record Draft(String depotId, long stopsVersion, Set<Visit> visits, Crew crew, PlanView plan) {

    /**
     * @param leftOver the stops with a place that no route holds; those without one are added
     * @param replan null for a plan that builds on no other
     */
    static Draft describe(
            DayFacts facts,
            Day day,
            Plan plan,
            List<UnassignedStop> leftOver,
            PlanOrigin origin,
            @Nullable Replan replan) {
        List<UnassignedStop> unassigned =
                Stream.concat(leftOver.stream(), Reasons.notLocated(facts)).toList();
        var writer = new RouteWriter(facts, day, origin);
        List<RouteView> routes = plan.routes().stream().map(writer::view).toList();
        PlanSummary summary = PlanSummary.of(plan, routes, unassigned.size(), facts);
        Map<String, String> covers = new TreeMap<>(plan.covers());
        List<String> assumedDone = replan == null ? List.of() : replan.assumedDone();
        var view = new PlanView(
                UUID.randomUUID().toString(),
                facts.date(),
                PlanStatus.DRAFT,
                false,
                PlanStore.now(),
                null,
                facts.depot().location(),
                origin,
                summary,
                routes,
                unassigned,
                plan.splitCells(),
                plan.routes().stream()
                        .flatMap(route -> writer.violations(route).stream())
                        .toList(),
                covers.entrySet().stream()
                        .map(cover -> new Cover(cover.getKey(), cover.getValue()))
                        .toList(),
                replan == null ? null : PlanChanges.between(replan.earlier(), routes, summary, facts),
                Stream.of(
                                PlanWarnings.of(facts, plan, origin),
                                PlanWarnings.ofAssumed(assumedDone),
                                RoadWarnings.of(facts, day, plan),
                                facts.times().warnings())
                        .flatMap(List::stream)
                        .toList(),
                plan.releasedCells(),
                new IdleDrivers(facts, day, plan, origin).list(),
                assumedDone,
                null);
        return new Draft(facts.depot().id(), facts.stopsVersion(), plan.visits(), Crew.of(routes, facts, origin), view);
    }

    Draft withWarnings(List<Warning> more) {
        List<Warning> all =
                Stream.concat(plan.warnings().stream(), more.stream()).toList();
        return new Draft(depotId, stopsVersion, visits, crew, plan.withWarnings(all));
    }
}
