package org.territorydispatch.plans;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The meters of planning. None is tagged by depot, since depots are without number and a key may be limited to one. */
@Component
class PlanMetrics {
    private final MeterRegistry registry;

    PlanMetrics(MeterRegistry registry) {
        this.registry = registry;
    }

    void searched(PlanPolicy policy, Duration took, long iterations) {
        registry.timer("dispatch.plans.search", "policy", policy.code()).record(took);
        registry.counter("dispatch.plans.iterations", "policy", policy.code()).increment(iterations);
    }

    void made(PlanView draft) {
        afterCommit(() -> {
            String policy = Objects.requireNonNullElse(draft.origin().policy(), "none");
            registry.counter("dispatch.plans.made", "kind", draft.origin().kind(), "policy", policy)
                    .increment();
            draft.unassigned()
                    .forEach(stop -> registry.counter("dispatch.plans.unassigned.stops", "reason", stop.reason())
                            .increment());
        });
    }

    void committed(PlanSummary summary) {
        afterCommit(() -> {
            registry.counter("dispatch.plans.committed").increment();
            registry.counter("dispatch.plans.committed.stops").increment(summary.stops());
            registry.counter("dispatch.plans.committed.minutes").increment(summary.durationMinutes());
            registry.counter("dispatch.plans.committed.saved.minutes")
                    .increment(Math.max(0, summary.minutesSavedByFamiliarity()));
        });
    }

    private static void afterCommit(Runnable count) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                count.run();
            }
        });
    }
}
