package org.territorydispatch.events;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;

/** This instance's tries, and the backlog of all instances as it was last read. A scrape never waits for the database. */
final class WebhookMetrics {
    private final Counter accepted;
    private final Counter failed;
    private final Counter abandoned;
    private volatile WebhookReceiver.Backlog backlog = new WebhookReceiver.Backlog(0, 0);
    private volatile boolean stopped;

    WebhookMetrics(MeterRegistry registry) {
        accepted = registry.counter("dispatch.webhooks.tries", "outcome", "accepted");
        failed = registry.counter("dispatch.webhooks.tries", "outcome", "failed");
        abandoned = registry.counter("dispatch.webhooks.abandoned");
        Gauge.builder("dispatch.webhooks.pending", () -> backlog.events()).register(registry);
        Gauge.builder("dispatch.webhooks.oldest.pending.seconds", () -> backlog.oldestSeconds())
                .register(registry);
        Gauge.builder("dispatch.webhooks.stopped", () -> stopped ? 1 : 0).register(registry);
    }

    void tried(boolean wasAccepted) {
        (wasAccepted ? accepted : failed).increment();
    }

    void abandoned() {
        abandoned.increment();
    }

    void read(WebhookReceiver receiver) {
        backlog = receiver.backlog();
        stopped = receiver.state().gone();
    }
}
