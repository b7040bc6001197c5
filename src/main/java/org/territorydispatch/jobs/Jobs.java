package org.territorydispatch.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.platform.Access;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Retention;
import tools.jackson.databind.json.JsonMapper;

/** Queues long work and follows it. */
@Service
public class Jobs {
    public static final String IDEMPOTENCY_KEY = "Idempotency-Key";
    static final String TASK = "job";
    private static final int LONGEST_KEY = 255;

    private final JobStore store;
    private final JobWaiters waiters;
    private final Limits limits;
    private final Retention retention;
    private final JsonMapper json;
    private final ApplicationEventPublisher events;
    private final JobMetrics metrics;
    private final Map<Lane, SchedulerClient> queues = new EnumMap<>(Lane.class);

    Jobs(
            JobStore store,
            JobWaiters waiters,
            Limits limits,
            Retention retention,
            JsonMapper json,
            ApplicationEventPublisher events,
            JobMetrics metrics,
            DataSource database) {
        this.store = store;
        this.waiters = waiters;
        this.limits = limits;
        this.retention = retention;
        this.json = json;
        this.events = events;
        this.metrics = metrics;
        for (Lane lane : Lane.values()) {
            queues.put(
                    lane,
                    SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database))
                            .tableName(lane.table())
                            .enablePriority()
                            .build());
        }
    }

    /**
     * Queues a job, and gives the 202 that answers the request. A repeated idempotency key gives the first job again.
     *
     * @param depot whose job it is, for fairness and for keys that are limited to depots
     * @param bytesNeeded an estimate of the most memory that it holds at once
     */
    @Transactional
    public <P> ResponseEntity<Job> submit(
            JobKind<P> kind, @Nullable String depot, P payload, @Nullable String idempotencyKey, long bytesNeeded) {
        JobStore.Submission job = checked(kind, depot, payload, idempotencyKey, bytesNeeded);
        store.lockSubmissions();
        UUID id = repeated(job).orElseGet(() -> enqueue(job));
        return ResponseEntity.accepted().location(URI.create(path(id))).body(get(id));
    }

    /**
     * Queues a job, unless one of this kind, depot and payload is still waiting to start, and gives the one or the
     * other. Neither starts before the caller's transaction ends, so the job sees what that wrote.
     */
    @Transactional
    public <P> Job submitOnce(JobKind<P> kind, String depot, P payload, long bytesNeeded) {
        JobStore.Submission job = checked(kind, depot, payload, null, bytesNeeded);
        store.lockSubmissions();
        return get(store.lockQueuedTwin(job).orElseGet(() -> enqueue(job)));
    }

    private <P> JobStore.Submission checked(
            JobKind<P> kind, @Nullable String depot, P payload, @Nullable String idempotencyKey, long bytesNeeded) {
        Access.current().require(depot);
        double megabytes = Math.ceil(Math.max(0, bytesNeeded) / (double) (1 << 20));
        limits.check(Limit.JOB_MEGABYTES, "job", megabytes);
        if (idempotencyKey != null && (idempotencyKey.isBlank() || idempotencyKey.length() > LONGEST_KEY)) {
            throw Problem.invalid(
                    "header " + IDEMPOTENCY_KEY, "Give 1 to %d characters, such as a UUID.".formatted(LONGEST_KEY));
        }
        return new JobStore.Submission(
                UUID.randomUUID(), kind, depot, json.writeValueAsString(payload), idempotencyKey, (int) megabytes);
    }

    private Optional<UUID> repeated(JobStore.Submission job) {
        Optional<JobStore.Earlier> earlier = job.key() == null ? Optional.empty() : store.earlier(job);
        if (earlier.isPresent() && !isSameRequest(earlier.get().payload(), job)) {
            throw Problem.invalid(
                    "header " + IDEMPOTENCY_KEY,
                    "%s was used for a different request, job %s. Use a new key for each new request."
                            .formatted(Problem.quote(job.key()), earlier.get().id()));
        }
        return earlier.map(JobStore.Earlier::id);
    }

    /** An earlier release wrote payloads without the newer fields, so both are compared as this one reads them. */
    private boolean isSameRequest(String earlier, JobStore.Submission job) {
        Class<?> type = job.kind().payload();
        return earlier.equals(job.payload())
                || json.valueToTree(json.readValue(earlier, type))
                        .equals(json.valueToTree(json.readValue(job.payload(), type)));
    }

    private UUID enqueue(JobStore.Submission job) {
        Lane lane = job.kind().lane();
        JobStore.Backlog backlog = store.backlog(job);
        limits.check(Limit.QUEUED_JOBS, "queue", backlog.jobs() + 1);
        limits.check(Limit.QUEUED_JOBS_PER_DEPOT, "queue", backlog.ofDepot() + 1);
        store.add(job, backlog.nextTurn());
        // Dated back, so that an instance whose clock is behind ours does not hold it up.
        Instant due = Instant.now().minus(Duration.ofMinutes(1));
        Objects.requireNonNull(queues.get(lane))
                .scheduleIfNotExists(
                        new TaskInstance.Builder<Void>(TASK, job.id().toString())
                                .priority(-backlog.nextTurn())
                                .build(),
                        due);
        events.publishEvent(new JobEvent.Queued(lane));
        return job.id();
    }

    /** The job once it has ended, or as it is when the time is up. */
    public Job await(UUID id, Duration patience) {
        return whenEnded(id, patience).join();
    }

    /** Forgets a depot's jobs, as part of deleting it. Those that are running stop and store nothing. */
    public void deleteAllOf(String depot) {
        store.deleteAllOf(depot);
        events.publishEvent(new JobEvent.Changed());
    }

    Job get(UUID id) {
        Job job = store.find(List.of(id)).stream().findFirst().orElseThrow(() -> unknown(id.toString()));
        Access.current().require(job.depot());
        return job;
    }

    CompletableFuture<Job> whenEnded(UUID id, Duration patience) {
        Job job = get(id);
        return job.status().ended() || patience.isZero()
                ? CompletableFuture.completedFuture(job)
                : waiters.add(id, patience);
    }

    Job cancel(UUID id) {
        Job job = get(id);
        if (store.cancel(id)) {
            metrics.ended(job.kind(), JobStatus.CANCELLED);
        }
        return afterAsking(id, JobStatus.CANCELLED, "cancelled");
    }

    Job finish(UUID id) {
        store.requestFinish(get(id).id());
        return afterAsking(id, JobStatus.SUCCEEDED, "finished");
    }

    private Job afterAsking(UUID id, JobStatus wanted, String verb) {
        events.publishEvent(new JobEvent.Changed());
        Job job = get(id);
        if (job.status().ended() && job.status() != wanted) {
            throw Problem.conflict("Job %s cannot be %s: it has ended as %s."
                    .formatted(id, verb, job.status().label()));
        }
        return job;
    }

    @Scheduled(initialDelayString = Retention.SWEEP, fixedDelayString = Retention.SWEEP)
    void clearOldJobs() {
        store.deleteEndedLongerAgoThan(retention.jobs());
    }

    static String path(UUID id) {
        return "/api/v1/jobs/" + id;
    }

    static Problem unknown(String id) {
        return Problem.notFound(
                "There is no job %s. Ended jobs are cleared after a time; GET /api/v1/jobs lists the rest."
                        .formatted(Problem.quote(id)));
    }
}
