package org.territorydispatch.simulations;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.territorydispatch.depots.RosterEntry;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.simulation.GeneratedDepot;
import org.territorydispatch.engine.simulation.GeneratedScenario;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.studies.Comparison;
import org.territorydispatch.engine.studies.Planning;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.platform.Access;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** The job that runs a study. It writes its result and nothing else. */
@Component
class SimulationJob implements JobHandler<Study> {
    private static final JobKind<Study> KIND = new JobKind<>("simulation", Lane.STUDIES, Study.class);
    private static final double PREPARING_SHARE = 0.1;

    private final PastReader reader;
    private final RealScenarios realScenarios;
    private final SimulationStore store;
    private final Rosters rosters;
    private final Jobs jobs;
    private final Limits limits;

    SimulationJob(
            PastReader reader,
            RealScenarios realScenarios,
            SimulationStore store,
            Rosters rosters,
            Jobs jobs,
            Limits limits) {
        this.rosters = rosters;
        this.reader = reader;
        this.realScenarios = realScenarios;
        this.store = store;
        this.jobs = jobs;
        this.limits = limits;
    }

    ResponseEntity<Job> submit(SimulationRequest request, @Nullable String idempotencyKey) {
        Access.current().require(request.depot());
        Study study = RequestCheck.of(request, limits);
        StudySize size = study.depot() == null
                ? StudySize.ofGenerated(Objects.requireNonNull(study.generate()))
                : reader.size(study.replay(study.depot()));
        if (study.depot() != null) {
            checkOnRoster(study.depot(), study.absent());
        }
        study.effort().checkTotal(size.days() * study.searchesPerDay(), limits);
        long bytes = size.bytesNeeded(study.ways().size(), Runtime.getRuntime().availableProcessors());
        return jobs.submit(KIND, study.depot(), study, idempotencyKey, bytes);
    }

    @Override
    public JobKind<Study> kind() {
        return KIND;
    }

    @Override
    public Outcome run(Study study, JobContext context) {
        Prepared prepared = prepare(study, context.threads(), context.progress().between(0, PREPARING_SHARE));
        Scenario scenario = prepared.scenario();
        if (study.consistency() != null) {
            scenario = scenario.withConsistency(study.consistency());
        }
        if (study.hourConsistency() != null) {
            scenario = scenario.withHourConsistency(study.hourConsistency());
        }
        Planning planner = study.effort().planning(context.threads());
        List<Comparison.Outcome> outcomes = Comparison.run(
                scenario,
                study.ways(),
                prepared.deliveries(),
                study.seed(),
                (day, options, step) -> planner.plan(day, prepared.asTheDepotPlans(options), step),
                context.progress().between(PREPARING_SHARE, 1));
        SimulationView view = SimulationView.of(
                context.id(),
                study,
                prepared,
                scenario.territories(),
                outcomes,
                study.depot() == null ? Map.of() : rosters.names(study.depot()));
        return () -> {
            store.add(view);
            return "/api/v1/simulations/" + view.id();
        };
    }

    private Prepared prepare(Study study, int threads, Progress progress) {
        if (study.depot() != null) {
            return realScenarios.prepare(study.replay(study.depot()), threads, progress);
        }
        GeneratedSubject subject = Objects.requireNonNull(study.generate());
        var depot = new GeneratedDepot(subject.customers(), subject.layout(), subject.seed());
        return Prepared.generated(GeneratedScenario.of(depot, subject.days(), study.seed(), threads, progress));
    }

    private void checkOnRoster(String depot, List<String> absent) {
        Set<String> roster = rosters.list(depot).stream().map(RosterEntry::id).collect(Collectors.toSet());
        List<String> unknown =
                absent.stream().filter(id -> !roster.contains(id)).toList();
        if (!unknown.isEmpty()) {
            throw Problem.invalid(
                    "absentDrivers",
                    "The roster does not have %s. GET /api/v1/depots/%s/drivers lists its ids."
                            .formatted(Figures.names(unknown), depot));
        }
    }
}
