package org.territorydispatch.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** One db-scheduler for each lane. It hands every job to one instance, and to another when the heartbeats stop. */
@Component
@EnableConfigurationProperties(JobSettings.class)
class Workers implements SmartLifecycle {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration STOP_WAIT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 4;

    private final DataSource database;
    private final JobSettings settings;
    private final JobRunner runner;
    private final RunningJobs running;
    private final Map<Lane, Scheduler> schedulers = new ConcurrentHashMap<>();

    Workers(DataSource database, JobSettings settings, JobRunner runner, RunningJobs running) {
        this.database = database;
        this.settings = settings;
        this.runner = runner;
        this.running = running;
    }

    @Override
    public void start() {
        for (Lane lane : Lane.values()) {
            if (settings.workers(lane) > 0) {
                schedulers.put(lane, scheduler(lane));
            }
        }
        schedulers.values().forEach(Scheduler::start);
    }

    private Scheduler scheduler(Lane lane) {
        CompletionHandler<Void> remove = (complete, queue) -> queue.remove();
        CompletionHandler<Void> requeue = (complete, queue) -> queue.reschedule(complete, Instant.now());
        CompletionHandler<Void> later =
                (complete, queue) -> queue.reschedule(complete, Instant.now().plus(settings.heartbeat()));
        var deadWorkers = new DeadWorkers(running::has, settings.heartbeat(), System::nanoTime);
        Task<Void> task = Tasks.custom(Jobs.TASK, Void.class)
                .onFailure(later::complete)
                .onDeadExecution(deadWorkers)
                .execute((instance, context) -> {
                    UUID id = UUID.fromString(instance.getId());
                    // Another instance took its worker for dead, and queued it again.
                    if (running.has(id)) {
                        return later;
                    }
                    return runner.run(id, lane) ? requeue : remove;
                });
        return Scheduler.create(database, task)
                .addSchedulerListener(deadWorkers)
                .tableName(lane.table())
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .threads(settings.workers(lane))
                .enablePriority()
                // Take a job whenever a worker is free, and never more than can start, which others could run.
                .pollUsingLockAndFetch(0.99, 1)
                .pollingInterval(POLL)
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(STOP_WAIT)
                .build();
    }

    @TransactionalEventListener
    void wake(JobEvent.Queued queued) {
        Scheduler scheduler = schedulers.get(queued.lane());
        if (scheduler != null) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    @Override
    public void stop() {
        schedulers.values().forEach(Scheduler::pause);
        running.abandonAll();
        schedulers.values().forEach(Scheduler::stop);
        schedulers.clear();
    }

    @Override
    public boolean isRunning() {
        return !schedulers.isEmpty();
    }

    /** The schedulers cannot be started twice, so a test context that is put aside keeps them running. */
    @Override
    public boolean isPauseable() {
        return false;
    }
}
