package org.territorydispatch.jobs;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.platform.Failures;
import org.territorydispatch.platform.Problem;
import tools.jackson.databind.json.JsonMapper;

/** Takes one job from its start to its end on the calling thread. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final long RETRY_MILLIS = 500;

    private final Map<String, JobHandler<?>> handlers;
    private final Attempts attempts;
    private final RunningJobs running;
    private final TransactionTemplate transactions;
    private final JsonMapper json;
    private final JobSettings settings;
    private final JobMetrics metrics;
    private final ApplicationEventPublisher events;

    JobRunner(
            ObjectProvider<JobHandler<?>> handlers,
            Attempts attempts,
            RunningJobs running,
            PlatformTransactionManager transactions,
            JsonMapper json,
            JobSettings settings,
            JobMetrics metrics,
            ApplicationEventPublisher events) {
        this.handlers = handlers.stream()
                .collect(Collectors.toMap(handler -> handler.kind().name(), handler -> handler));
        this.attempts = attempts;
        this.running = running;
        this.transactions = new TransactionTemplate(transactions);
        this.json = json;
        this.settings = settings;
        this.metrics = metrics;
        this.events = events;
    }

    /** Answers whether the job went back to the queue, and so must be run again. */
    boolean run(UUID id, Lane lane) {
        Optional<Attempts.Attempt> attempt = attempts.begin(id);
        if (attempt.isEmpty()) {
            return false;
        }
        RunningJob job = running.add(attempt.get(), lane);
        MDC.put("job", id.toString());
        long start = System.nanoTime();
        try {
            LOG.info("Starting {}, attempt {}", job.attempt.kind(), job.attempt.attempts());
            metrics.started(job.attempt);
            return runToEnd(job);
        } finally {
            running.remove(job);
            metrics.ran(job.attempt.kind(), Duration.ofNanos(System.nanoTime() - start));
            events.publishEvent(new JobEvent.Changed());
            MDC.remove("job");
        }
    }

    private boolean runToEnd(RunningJob job) {
        try {
            JobHandler<?> handler = handlerFor(job.attempt);
            running.withMemory(job, () -> store(job, compute(handler, job)));
            return false;
        } catch (InterruptedException stopping) {
            return handBack(job);
        } catch (RuntimeException | Error failure) {
            if (job.abandoned() || Failures.databaseAway(failure) || Failures.collided(failure)) {
                return handBack(job);
            }
            Problem problem = Failures.explain(failure);
            if (patiently(job, () -> attempts.fail(job.attempt, problem))) {
                LOG.info("Failed with status {}", problem.status().value());
                metrics.ended(job.attempt.kind(), JobStatus.FAILED);
            }
            return false;
        }
    }

    private JobHandler<?> handlerFor(Attempts.Attempt attempt) {
        if (attempt.lostAttempts() >= settings.jobAttempts()) {
            throw Problem.of(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    ("The worker died each of the %d times that this job ran (DISPATCH_JOB_ATTEMPTS)."
                                    + " Look in the log for the job's id; it may need more memory.")
                            .formatted(attempt.lostAttempts()));
        }
        JobHandler<?> handler = handlers.get(attempt.kind());
        if (handler == null) {
            throw Problem.unavailable("An instance too old for jobs of kind %s took this one. Submit it again."
                    .formatted(attempt.kind()));
        }
        return handler;
    }

    private <P> JobHandler.Outcome compute(JobHandler<P> handler, RunningJob job) {
        job.throwIfAbandoned();
        P payload = json.readValue(job.attempt.payload(), handler.kind().payload());
        return handler.run(payload, new JobContext(job.attempt.id(), job, running.threadsFor(job)));
    }

    private void store(RunningJob job, JobHandler.Outcome outcome) {
        job.throwIfAbandoned();
        // The job's row is locked last, after the depot's, as when a depot is deleted.
        boolean stored = patiently(
                job,
                () -> Boolean.TRUE.equals(transactions.execute(transaction -> {
                    boolean held = attempts.succeed(job.attempt, outcome.store());
                    if (!held) {
                        transaction.setRollbackOnly();
                    }
                    return held;
                })));
        LOG.info(stored ? "Succeeded" : "Result dropped: the job was cancelled or taken over");
        if (stored) {
            metrics.ended(job.attempt.kind(), JobStatus.SUCCEEDED);
        }
    }

    private boolean handBack(RunningJob job) {
        boolean handedBack = patiently(job, () -> attempts.handBack(job.attempt));
        LOG.info(handedBack ? "Handed back to the queue" : "Stopped: the job was cancelled or taken over");
        return handedBack;
    }

    /** Repeats a write for as long as the database is away, so that an outage costs no finished work. */
    private static boolean patiently(RunningJob job, BooleanSupplier write) {
        while (true) {
            try {
                return write.getAsBoolean();
            } catch (RuntimeException failure) {
                if (job.abandoned() || !Failures.databaseAway(failure)) {
                    throw failure;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
            }
        }
    }
}
