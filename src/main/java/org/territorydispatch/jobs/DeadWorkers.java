package org.territorydispatch.jobs;

import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.task.DeadExecutionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/**
 * Decides whether a job whose heartbeats have stopped has lost its worker. They also stop while the database is away,
 * and the scheduler by itself would then start healthy jobs again.
 */
final class DeadWorkers extends AbstractSchedulerListener implements DeadExecutionHandler<Void> {
    /** The scheduler searches every two heartbeats, so a longer gap means that a search failed or was held up. */
    private static final int LONGEST_GAP_HEARTBEATS = 3;

    private final Predicate<UUID> runsHere;
    private final LongSupplier nanoClock;
    private final long longestGapNanos;
    private volatile long lastSearchNanos;

    DeadWorkers(Predicate<UUID> runsHere, Duration heartbeat, LongSupplier nanoClock) {
        this.runsHere = runsHere;
        this.nanoClock = nanoClock;
        this.longestGapNanos = heartbeat.multipliedBy(LONGEST_GAP_HEARTBEATS).toNanos();
        this.lastSearchNanos = nanoClock.getAsLong();
    }

    @Override
    public void onSchedulerEvent(SchedulerEventType type) {
        if (type == SchedulerEventType.RAN_DETECT_DEAD) {
            lastSearchNanos = nanoClock.getAsLong();
        }
    }

    @Override
    public void deadExecution(ExecutionComplete silent, ExecutionOperations<Void> queue) {
        if (isDead(UUID.fromString(silent.getExecution().getId()))) {
            queue.reschedule(silent, Instant.now());
        }
    }

    /** After an outage, workers on other instances get until the next search to show that they live. */
    boolean isDead(UUID silentJob) {
        return !runsHere.test(silentJob) && nanoClock.getAsLong() - lastSearchNanos <= longestGapNanos;
    }
}
