package org.territorydispatch.bench.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.testing.Api;

/** Fifty clients read without a pause, first from an idle service and then from one whose plan workers are all busy. */
public final class LoadBenchmark implements Benchmark {
    private static final int CLIENTS = 50;
    private static final int STOPS = 300;

    private record Sample(double millis, int status) {}

    @Override
    public void run(Settings settings) throws Exception {
        Duration phase = Duration.ofSeconds(settings.quick() ? 3 : 12);
        try (var service = ServiceProcess.start(Map.of("DISPATCH_WORKERS", "2"), "-Xmx1g")) {
            Api api = service.api();
            SmallDepot depot = new SmallDepot("load").create(api);
            List<String> reads = List.of(
                    depot.work(api, 0, STOPS),
                    depot.path(),
                    depot.day(0) + "/stops",
                    depot.path() + "/familiarity",
                    "/jobs?size=10");
            read(api, reads, phase.multipliedBy(3));

            var table = new Table(
                    "Fifty clients reading",
                    "workers",
                    "requests a second",
                    "median, ms",
                    "99th percentile, ms",
                    "not 200");
            report(table, "idle", read(api, reads, phase), phase);
            for (int job = 0; job < 4; job++) {
                api.post(depot.day(0) + "/plans", "{\"timeLimitSeconds\": 600}").expect(202);
                api.post("/simulations", "{\"generate\": {\"customers\": 500}, \"secondsPerDay\": 10}")
                        .expect(202);
            }
            await().until(() -> running(api) == 3);
            report(table, "two plans and a simulation running", read(api, reads, phase), phase);
            assertThat(running(api)).isEqualTo(3);
        }
    }

    private static int running(Api api) {
        return api.get("/jobs?status=running").ok().get("total").asInt();
    }

    private static List<Sample> read(Api api, List<String> paths, Duration time)
            throws InterruptedException, ExecutionException {
        long end = System.nanoTime() + time.toNanos();
        Callable<List<Sample>> client = () -> {
            List<Sample> samples = new ArrayList<>();
            for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
                int status = api.get(paths.get(samples.size() % paths.size())).status();
                samples.add(new Sample((System.nanoTime() - start) / 1e6, status));
            }
            return samples;
        };
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Sample> all = new ArrayList<>();
            for (Future<List<Sample>> samples : clients.invokeAll(Collections.nCopies(CLIENTS, client))) {
                all.addAll(samples.get());
            }
            return all;
        } finally {
            clients.shutdown();
        }
    }

    private static void report(Table table, String workers, List<Sample> samples, Duration time) {
        double[] millis = samples.stream().mapToDouble(Sample::millis).sorted().toArray();
        table.row(
                "%s | %d | %.0f | %.0f | %d of %d",
                workers,
                millis.length / time.toSeconds(),
                millis[millis.length / 2],
                millis[(int) (millis.length * 0.99)],
                samples.stream().filter(sample -> sample.status() != 200).count(),
                millis.length);
    }
}
