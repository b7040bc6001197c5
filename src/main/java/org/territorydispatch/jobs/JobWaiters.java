package org.territorydispatch.jobs;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import org.territorydispatch.platform.Ticker;

/** Everyone who waits for a job's end, served by one thread and one query, whichever instance runs the job. */
@Component
class JobWaiters {
    private static final long LOOK_MILLIS = 100;

    private final JobStore store;
    private final Collection<Waiter> waiters = new ConcurrentLinkedQueue<>();
    private final Ticker ticker = new Ticker("job-waiters", LOOK_MILLIS, this::look);
    private volatile boolean closing;

    private record Waiter(UUID id, long deadlineNanos, CompletableFuture<Job> answer) {}

    JobWaiters(JobStore store) {
        this.store = store;
    }

    CompletableFuture<Job> add(UUID id, Duration patience) {
        var waiter = new Waiter(id, System.nanoTime() + patience.toNanos(), new CompletableFuture<>());
        waiters.add(waiter);
        ticker.tickNow();
        return waiter.answer();
    }

    @TransactionalEventListener(value = JobEvent.Changed.class, fallbackExecution = true)
    void changed() {
        ticker.tickNow();
    }

    /** A graceful shutdown waits for open requests, so these are answered now. */
    @EventListener(ContextClosedEvent.class)
    void release() {
        closing = true;
        ticker.tickNow();
    }

    @PreDestroy
    void stop() {
        ticker.close();
    }

    private void look() {
        List<Waiter> waiting = List.copyOf(waiters);
        if (waiting.isEmpty()) {
            return;
        }
        try {
            Map<UUID, Job> jobs = store.find(waiting.stream().map(Waiter::id).collect(Collectors.toSet())).stream()
                    .collect(Collectors.toMap(Job::id, job -> job));
            for (Waiter waiter : waiting) {
                Job job = jobs.get(waiter.id());
                if (job == null) {
                    waiter.answer()
                            .completeExceptionally(Jobs.unknown(waiter.id().toString()));
                } else if (job.status().ended() || isDue(waiter)) {
                    waiter.answer().complete(job);
                }
            }
        } catch (RuntimeException failure) {
            waiting.stream()
                    .filter(this::isDue)
                    .forEach(waiter -> waiter.answer().completeExceptionally(failure));
        }
        waiters.removeIf(waiter -> waiter.answer().isDone());
    }

    private boolean isDue(Waiter waiter) {
        return closing || System.nanoTime() - waiter.deadlineNanos() >= 0;
    }
}
