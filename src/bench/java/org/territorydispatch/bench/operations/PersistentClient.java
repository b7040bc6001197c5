package org.territorydispatch.bench.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

/** A depot's client under faults: it sends the same request to the other instance until one acknowledges it. */
final class PersistentClient {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int REPORTS_PER_DAY = 8;

    final AtomicInteger retries = new AtomicInteger();
    final Collection<String> surprises = new ConcurrentLinkedQueue<>();

    private final List<Api> instances;
    private final AtomicInteger turn = new AtomicInteger();

    record Report(String id, String status, String servedAt) {}

    PersistentClient(List<Api> instances) {
        this.instances = instances;
    }

    /** Puts a day's stops, plans it and commits the plan, which it gives. */
    JsonNode round(SmallDepot depot, int day) throws InterruptedException {
        send(api -> api.csv("PUT", depot.day(day) + "/stops", depot.stops(day, 60)));
        JsonNode job = send(api -> api.with("Idempotency-Key", "day " + day)
                .post(depot.day(day) + "/plans", "{\"timeLimitSeconds\": 0.3}"));
        String path = "/jobs/" + job.get("id").asString() + "?wait=5";
        Instant deadline = Instant.now().plus(PATIENCE);
        while (job.get("endedAt").isNull() && Instant.now().isBefore(deadline)) {
            job = send(api -> api.get(path));
        }
        assertThat(job.get("status").asString()).as("%s", job).isEqualTo("succeeded");
        String plan = job.get("result").asString();
        send(api -> api.post(plan + "/commit"));
        return send(api -> api.get(plan));
    }

    /** Reports the first stops of the plan's first route one at a time, and gives the reports, all acknowledged. */
    List<Report> report(SmallDepot depot, int day, JsonNode plan) throws InterruptedException {
        List<Report> reports = new ArrayList<>();
        for (JsonNode stop :
                plan.at("/routes/0/stops").valueStream().limit(REPORTS_PER_DAY).toList()) {
            String status = reports.size() % 4 == 3 ? "failed" : "delivered";
            var report = new Report(
                    stop.get("id").asString(), status, stop.get("serviceEnd").asString());
            send(api -> api.put(depot.day(day) + "/actuals", List.of(report)));
            reports.add(report);
        }
        return reports;
    }

    JsonNode send(Function<Api, Response> request) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            try {
                Response answer = request.apply(instances.get(turn.getAndIncrement() % instances.size()));
                if (answer.status() < 300) {
                    return answer.json();
                }
                if (answer.status() != 503) {
                    surprises.add(answer.toString());
                }
                retries.incrementAndGet();
            } catch (UncheckedIOException instanceDown) {
                retries.incrementAndGet();
            }
            Thread.sleep(50);
        }
        throw new IllegalStateException(
                "No instance took the request: " + surprises.stream().findFirst());
    }
}
