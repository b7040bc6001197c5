package org.territorydispatch.plans;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.territorydispatch.demand.Geocoding;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.plans.DayReader.Morning;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** The plan job: reads the day as it stands when a worker gets to it, and has the engine plan it. */
@Service
class DayPlanner implements JobHandler<DayPlanner.Order> {
    static final JobKind<Order> KIND = new JobKind<>("plan", Lane.PLANS, Order.class);

    private static final String COMMITTED = "committed";
    // Shares of the job's progress.
    private static final double LOOK_UPS_DONE = 0.03;
    private static final double TRAVEL_DONE = 0.05;
    private static final double SEARCH_DONE = 0.98;

    private final Geocoding geocoding;
    private final DayReader reader;
    private final EngineDays engineDays;
    private final PlanStore store;
    private final Limits limits;
    private final PlanMetrics metrics;

    record Order(String depotId, LocalDate date, PlanRequest request) {}

    DayPlanner(
            Geocoding geocoding,
            DayReader reader,
            EngineDays engineDays,
            PlanStore store,
            Limits limits,
            PlanMetrics metrics) {
        this.geocoding = geocoding;
        this.reader = reader;
        this.engineDays = engineDays;
        this.store = store;
        this.limits = limits;
        this.metrics = metrics;
    }

    @Override
    public JobKind<Order> kind() {
        return KIND;
    }

    @Override
    public Outcome run(Order order, JobContext context) {
        geocoding.finish(order.depotId(), order.date(), context.progress().between(0, LOOK_UPS_DONE));
        Draft draft = plan(order, context.progress().between(LOOK_UPS_DONE, 1), context.threads());
        return () -> PlanStore.path(order.depotId(), store.save(draft).id());
    }

    /** Refuses at once an order that could not be carried out now. Returns the bytes of memory that it needs. */
    long check(Order order) {
        DayFacts facts = reader.facts(order.depotId(), order.date());
        SearchEffort.of(order.request(), limits);
        PlanTerms terms = PlanTerms.of(order.request(), facts, earlier(order));
        return engineDays.bytesToPlan(facts, facts.onDuty(terms.origin()));
    }

    Draft plan(Order order, Progress progress, int threads) {
        long start = System.nanoTime();
        PlanView earlier = earlier(order);
        Morning morning =
                reader.morning(order.depotId(), order.date(), PlanTerms.ownHourConsistency(order.request(), earlier));
        PlanTerms terms = PlanTerms.of(order.request(), morning.facts(), earlier);
        Replan replan = terms.earlier() == null
                ? null
                : Replan.of(morning.facts(), terms.earlier(), terms.origin().now());
        DayFacts facts = replan == null ? morning.facts() : replan.facts();
        List<Driver> onDuty = facts.onDuty(terms.origin());
        List<Driver> drivers =
                replan == null ? onDuty : replan.drivers(onDuty.stream().map(Driver::id));
        Day day = engineDays.of(morning.with(facts), drivers, progress.between(0, TRAVEL_DONE));
        Budget budget =
                SearchEffort.of(order.request(), limits).budget(day.stops().size(), start, System::nanoTime, threads);
        PlanOptions options = terms.options(morning.territories(), facts);
        Progress searching = progress.between(TRAVEL_DONE, SEARCH_DONE);
        Plan plan;
        List<UnassignedStop> leftOver;
        if (replan != null && replan.hasBegun()) {
            Set<String> ids = onDuty.stream().map(Driver::id).collect(Collectors.toSet());
            Replanner.Outcome outcome = new Replanner(replan, day, ids, options).plan(budget, searching);
            plan = outcome.plan();
            leftOver = outcome.leftOver();
        } else {
            plan = Planner.plan(day, options, budget, searching);
            leftOver = plan.unassigned().stream()
                    .map(new Reasons(facts, day, terms.pins())::entry)
                    .toList();
        }
        metrics.searched(terms.policy(), Duration.ofNanos(System.nanoTime() - start), plan.iterations());
        return Draft.describe(facts, day, plan, leftOver, terms.origin().withIterations(plan.iterations()), replan);
    }

    private @Nullable PlanView earlier(Order order) {
        String id = order.request().basedOn();
        if (id == null) {
            return null;
        }
        Optional<PlanView> found =
                id.equals(COMMITTED) ? store.committed(order.depotId(), order.date()) : store.find(order.depotId(), id);
        return found.filter(plan -> plan.date().equals(order.date()))
                .orElseThrow(() -> Problem.invalid(
                        "basedOn",
                        "%s names no plan of %s. GET /api/v1/depots/%s/days/%s/plans lists them."
                                .formatted(Problem.quote(id), order.date(), order.depotId(), order.date())));
    }
}
