package org.territorydispatch.jobs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** The queue's gauges, which count the jobs of all instances, and this instance's counters and timers. */
@Component
class JobMetrics {
    private static final long FRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final MeterRegistry registry;
    private final JobStore store;
    private @Nullable List<JobStore.Count> counts;
    private long countedAt = System.nanoTime() - FRESH_NANOS;

    JobMetrics(MeterRegistry registry, JobStore store) {
        this.registry = registry;
        this.store = store;
        for (Lane lane : Lane.values()) {
            gauge("dispatch.jobs.queued", lane, JobStatus.QUEUED, JobStore.Count::jobs);
            gauge("dispatch.jobs.running", lane, JobStatus.RUNNING, JobStore.Count::jobs);
            gauge("dispatch.jobs.oldest.queued.seconds", lane, JobStatus.QUEUED, JobStore.Count::oldestSeconds);
        }
    }

    void started(Attempts.Attempt attempt) {
        if (attempt.attempts() == 1) {
            registry.timer("dispatch.jobs.wait", "kind", attempt.kind())
                    .record((long) (attempt.waitedSeconds() * 1e3), TimeUnit.MILLISECONDS);
        } else {
            registry.counter("dispatch.jobs.reruns", "kind", attempt.kind()).increment();
        }
    }

    void ran(String kind, Duration time) {
        registry.timer("dispatch.jobs.run", "kind", kind).record(time);
    }

    void ended(String kind, JobStatus status) {
        registry.counter("dispatch.jobs.ended", "kind", kind, "status", status.label())
                .increment();
    }

    private void gauge(String name, Lane lane, JobStatus status, ToDoubleFunction<JobStore.Count> value) {
        Supplier<Number> reading = () -> counts().map(all -> all.stream()
                        .filter(count -> count.lane() == lane && count.status() == status)
                        .mapToDouble(value)
                        .sum())
                .orElse(Double.NaN);
        Gauge.builder(name, reading).tag("lane", lane.label()).register(registry);
    }

    /** One query serves a whole scrape, and so does one failure while the database is away. */
    private synchronized Optional<List<JobStore.Count>> counts() {
        if (System.nanoTime() - countedAt >= FRESH_NANOS) {
            try {
                counts = store.countUnfinished();
            } catch (DataAccessException away) {
                counts = null;
            }
            countedAt = System.nanoTime();
        }
        return Optional.ofNullable(counts);
    }
}
