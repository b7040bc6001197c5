package org.territorydispatch.jobs;

import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Ticker;

/** The jobs under way on this instance. Shares cores and memory between them, and keeps them in step with their rows. */
@Component
class RunningJobs implements AutoCloseable {
    private static final long REPORT_MILLIS = 250;

    private final Attempts attempts;
    private final Set<RunningJob> running = ConcurrentHashMap.newKeySet();
    private final Ticker ticker = new Ticker("job-progress", REPORT_MILLIS, this::report);
    private final int allMegabytes;
    private final Semaphore megabytes;
    private volatile boolean stopping;

    RunningJobs(Attempts attempts, Limits limits) {
        this.attempts = attempts;
        this.allMegabytes = (int) Math.min(Integer.MAX_VALUE, limits.of(Limit.JOB_MEGABYTES));
        this.megabytes = new Semaphore(allMegabytes);
    }

    RunningJob add(Attempts.Attempt attempt, Lane lane) {
        var job = new RunningJob(attempt, lane);
        running.add(job);
        if (stopping) {
            job.abandon();
        }
        return job;
    }

    void remove(RunningJob job) {
        running.remove(job);
    }

    /** Whether a worker of this instance is at work on the job. */
    boolean has(UUID id) {
        return running.stream().anyMatch(job -> job.attempt.id().equals(id) && !job.abandoned());
    }

    /** A lone job gets every core. A plan shares them with other plans only, so that slow work yields to it. */
    int threadsFor(RunningJob job) {
        long rivals = running.stream()
                .filter(other -> job.lane != Lane.PLANS || other.lane == Lane.PLANS)
                .count();
        return (int) Math.max(1, Runtime.getRuntime().availableProcessors() / Math.max(1, rivals));
    }

    /** Runs the work once the other jobs leave it the memory that it needs. */
    void withMemory(RunningJob job, Runnable work) throws InterruptedException {
        int needed = Math.min(job.attempt.megabytes(), allMegabytes);
        while (!megabytes.tryAcquire(needed, REPORT_MILLIS, TimeUnit.MILLISECONDS)) {
            job.throwIfAbandoned();
        }
        try {
            work.run();
        } finally {
            megabytes.release(needed);
        }
    }

    void abandonAll() {
        stopping = true;
        running.forEach(RunningJob::abandon);
    }

    @TransactionalEventListener(value = JobEvent.Changed.class, fallbackExecution = true)
    void changed() {
        ticker.tickNow();
    }

    private void report() {
        for (RunningJob job : running) {
            Optional<Boolean> finishRequested = attempts.report(job.attempt, job.share());
            if (finishRequested.isEmpty()) {
                job.abandon();
            } else if (finishRequested.get()) {
                job.finish();
            }
        }
    }

    @Override
    public void close() {
        ticker.close();
    }
}
