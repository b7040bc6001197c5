package org.territorydispatch.plans;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.Days;
import org.territorydispatch.demand.DaysReplaced;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.StopLookup;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Retention;

/** Stored plans, and their way from draft to committed to superseded. */
@Service
@Transactional
class PlanStore {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final PlanRepository plans;
    private final Depots depots;
    private final Days days;
    private final StopLookup stops;
    private final DeliveryRecord deliveries;
    private final Retention retention;
    private final PlanMetrics metrics;
    private final Arrivals arrivals;
    private final Staleness staleness;
    private final ApplicationEventPublisher events;

    PlanStore(
            PlanRepository plans,
            Depots depots,
            Days days,
            StopLookup stops,
            DeliveryRecord deliveries,
            Retention retention,
            PlanMetrics metrics,
            Arrivals arrivals,
            Staleness staleness,
            ApplicationEventPublisher events) {
        this.plans = plans;
        this.depots = depots;
        this.days = days;
        this.stops = stops;
        this.deliveries = deliveries;
        this.retention = retention;
        this.metrics = metrics;
        this.arrivals = arrivals;
        this.staleness = staleness;
        this.events = events;
    }

    static String path(String depotId, String id) {
        return "/api/v1/depots/%s/plans/%s".formatted(depotId, id);
    }

    /** Answers 409 if the plan was stale when it was read. */
    @Transactional(readOnly = true)
    void requireFresh(String depotId, PlanView plan) {
        if (plan.stale()) {
            throw staleness.refusal(
                    depotId,
                    plans.findByDepotIdAndId(depotId, UUID.fromString(plan.id()))
                            .orElseThrow(() -> unknown(depotId, plan.id())));
        }
    }

    PlanView save(Draft draft) {
        var plan = new PlanEntity(draft);
        depots.lock(draft.depotId());
        plans.save(plan);
        metrics.made(draft.plan());
        return withStates(draft.depotId(), draft.plan().withHead(plan.head(staleness.isStale(draft.depotId(), plan))));
    }

    /** The draft as {@link #save} would answer it. */
    @Transactional(readOnly = true)
    PlanView preview(Draft draft) {
        return withStates(draft.depotId(), draft.plan());
    }

    /** The plan with its stops' present details, or a 404. */
    @Transactional(readOnly = true)
    PlanView show(String depotId, String id) {
        PlanView plan = withStates(depotId, get(depotId, id));
        return plan.status() == PlanStatus.SUPERSEDED
                ? plan.withSuccessor(plans.committedId(depotId, plan.date()).orElse(null))
                : plan;
    }

    /** The plan as it is stored, or a 404. */
    @Transactional(readOnly = true)
    PlanView get(String depotId, String id) {
        depots.get(depotId);
        return find(depotId, id).orElseThrow(() -> unknown(depotId, id));
    }

    @Transactional(readOnly = true)
    Optional<PlanView> find(String depotId, String id) {
        return uuid(id).flatMap(uuid -> plans.findByDepotIdAndId(depotId, uuid)).map(plan -> view(depotId, plan));
    }

    @Transactional(readOnly = true)
    Optional<PlanView> committed(String depotId, LocalDate date) {
        return plans.findByDepotIdAndDateAndStatus(depotId, date, PlanStatus.COMMITTED)
                .map(plan -> view(depotId, plan));
    }

    /** The day's committed plan, or a 404. */
    @Transactional(readOnly = true)
    PlanView requireCommitted(String depotId, LocalDate date) {
        return committed(depotId, date)
                .orElseThrow(() -> Problem.notFound(
                        "%s has no committed plan. Plan it with POST /api/v1/depots/%s/days/%s/plans, and commit that plan."
                                .formatted(date, depotId, date)));
    }

    /** The day's stops that are on no route of its committed plan, those added since among them. None without such a plan. */
    @Transactional(readOnly = true)
    Set<String> leftOver(String depotId, LocalDate date) {
        Set<String> ids = new HashSet<>();
        committed(depotId, date).ifPresent(plan -> {
            days.stops(depots.get(depotId), date).stops().forEach(stop -> ids.add(stop.id()));
            days.unlocated(depotId, date).forEach(stop -> ids.add(stop.id()));
            ids.removeAll(RouteView.driverByStop(plan.routes()).keySet());
        });
        return ids;
    }

    /** How many of the recent committed plans before a date were made under this design. */
    @Transactional(readOnly = true)
    int daysPlannedWith(String depotId, String designId, LocalDate before) {
        return (int) plans
                .findByDepotIdAndStatusAndDateBeforeOrderByDateDesc(
                        depotId, PlanStatus.COMMITTED, before, Limit.of(Territories.RECENT_DAYS))
                .stream()
                .filter(row -> designId.equals(row.origin().design()))
                .count();
    }

    /** The latest day first, and within a day the newest plan. */
    @Transactional(readOnly = true)
    Paged<PlanEntry> list(String depotId, DateRange range, @Nullable PlanStatus status, Paging paging) {
        depots.get(depotId);
        Page<PlanRepository.ListedRow> page = plans.list(
                depotId,
                range.from(),
                range.to(),
                status == null ? EnumSet.allOf(PlanStatus.class) : EnumSet.of(status),
                paging.pageable());
        return paging.of(staleness.entries(depotId, page.getContent()), page.getTotalElements());
    }

    /** Records who serves what, and with it Pmat. The depot's lock puts commits that arrive together in one order. */
    PlanView commit(String depotId, String id) {
        PlanEntity plan = lock(depotId, id);
        PlanView before = view(depotId, plan);
        if (before.stale()) {
            throw staleness.refusal(depotId, plan);
        }
        if (before.status() == PlanStatus.COMMITTED) {
            return withStates(depotId, before);
        }
        String superseded = plans.committedId(depotId, before.date()).orElse(null);
        plans.supersede(depotId, List.of(before.date()));
        plan.commit(now());
        arrivals.store(before);
        deliveries.recordPlan(depotId, before.date(), plan.stopsVersion(), RouteView.driverByStop(before.routes()));
        metrics.committed(before.summary());
        events.publishEvent(new PlanCommitted(depotId, before.date(), before.id(), superseded));
        return withStates(depotId, before.withHead(plan.head(false)));
    }

    void delete(String depotId, String id) {
        PlanEntity plan = lock(depotId, id);
        if (plan.status() == PlanStatus.COMMITTED) {
            throw Problem.conflict(
                    "This plan is committed, so it stays. Commit another plan for %s first, or correct the day with actuals."
                            .formatted(plan.date()));
        }
        plans.delete(plan);
    }

    @EventListener
    void supersedeByHistory(DaysReplaced event) {
        plans.supersede(event.depotId(), event.dates());
    }

    @Scheduled(initialDelayString = Retention.SWEEP, fixedDelayString = Retention.SWEEP)
    void clearOldDrafts() {
        plans.deleteDraftsOlderThan(now().minus(retention.drafts()));
    }

    private PlanEntity lock(String depotId, String id) {
        depots.lock(depotId);
        return uuid(id).flatMap(uuid -> plans.findLockedByDepotIdAndId(depotId, uuid))
                .orElseThrow(() -> unknown(depotId, id));
    }

    private PlanView view(String depotId, PlanEntity plan) {
        return plan.view(staleness.isStale(depotId, plan));
    }

    private PlanView withStates(String depotId, PlanView plan) {
        return StopState.join(
                plan, stops.facts(depotId, plan.date()), depots.get(depotId).zone());
    }

    private static Optional<UUID> uuid(String id) {
        return Optional.of(id).filter(ID.asMatchPredicate()).map(UUID::fromString);
    }

    private static Problem unknown(String depotId, String id) {
        return Problem.notFound(
                "The depot has no plan %s. Old drafts are cleared; GET /api/v1/depots/%s/plans lists those that it has."
                        .formatted(Problem.quote(id), depotId));
    }

    /** As precise as the database keeps it. */
    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }
}
