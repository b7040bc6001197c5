package org.territorydispatch.simulations;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.simulation.GeneratedDepot;
import org.territorydispatch.engine.simulation.GeneratedScenario;
import org.territorydispatch.engine.simulation.RunResult;
import org.territorydispatch.engine.simulation.Simulation;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.platform.Access;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;

/** The job that runs a study. It writes its result and nothing else. */
@Component
class SimulationJob implements JobHandler<Study> {
    private static final JobKind<Study> KIND = new JobKind<>("simulation", Lane.STUDIES, Study.class);
    private static final double PREPARING_SHARE = 0.1;

    private final PastReader reader;
    private final RealScenarios realScenarios;
    private final SimulationStore store;
    private final Jobs jobs;
    private final Limits limits;

    SimulationJob(PastReader reader, RealScenarios realScenarios, SimulationStore store, Jobs jobs, Limits limits) {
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
                : reader.size(study.depot(), study);
        limits.check(
                Limit.SIMULATION_SECONDS,
                (study.iterationsPerDay() == null ? "secondsPerDay" : "iterationsPerDay") + " over all days and runs",
                Math.ceil(study.searchSeconds(size.days())));
        long bytes =
                size.bytesNeeded(study.strategies().size(), Runtime.getRuntime().availableProcessors());
        return jobs.submit(KIND, study.depot(), study, idempotencyKey, bytes);
    }

    @Override
    public JobKind<Study> kind() {
        return KIND;
    }

    @Override
    public Outcome run(Study study, JobContext context) {
        Prepared prepared = prepare(study, context.threads(), context.progress().between(0, PREPARING_SHARE));
        double dial = Objects.requireNonNullElse(
                study.consistency(), prepared.scenario().territories().consistency());
        List<RunResult> results = Simulation.run(
                prepared.scenario().withConsistency(dial),
                study.strategies(),
                study.seed(),
                day -> study.budget(System::nanoTime, context.threads()),
                context.progress().between(PREPARING_SHARE, 1));
        SimulationView view = SimulationView.of(context.id(), Instant.now(), study, prepared, dial, results);
        return () -> {
            store.add(view);
            return "/api/v1/simulations/" + view.id();
        };
    }

    private Prepared prepare(Study study, int threads, Progress progress) {
        if (study.depot() != null) {
            return realScenarios.prepare(study.depot(), study, threads, progress);
        }
        GeneratedSubject subject = Objects.requireNonNull(study.generate());
        var depot = new GeneratedDepot(subject.customers(), subject.layout(), subject.seed());
        return new Prepared(
                GeneratedScenario.of(depot, subject.days(), study.seed(), threads, progress),
                List.of(),
                null,
                List.of());
    }
}
