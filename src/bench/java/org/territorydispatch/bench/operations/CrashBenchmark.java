package org.territorydispatch.bench.operations;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/** Stops a service on its embedded database in the middle of a job, both ways, and sees what a restart finds. */
public final class CrashBenchmark implements Benchmark {
    private static final int DAYS = 5;

    @Override
    public void run(Settings settings) throws Exception {
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            Api api = service.api();
            SmallDepot depot = new SmallDepot("crash").create(api);
            var table = new Table(
                    "Stopped during a job",
                    "signal",
                    "seconds to exit",
                    "committed plans kept",
                    "levels kept",
                    "seconds from launch to ready",
                    "to the job's rerun",
                    "job",
                    "its plans");
            List<String> plans = new ArrayList<>();
            for (String signal : List.of("SIGKILL", "SIGTERM")) {
                IntStream.range(plans.size(), plans.size() + DAYS).forEach(day -> plans.add(depot.work(api, day, 100)));
                List<JsonNode> committed =
                        plans.stream().map(plan -> api.get(plan).ok()).toList();
                JsonNode levels = api.get(depot.path() + "/familiarity").ok().get("levels");
                int today = 100 + plans.size();
                api.csv("PUT", depot.day(today) + "/stops", depot.stops(today, 100))
                        .ok();
                String job = api.post(depot.day(today) + "/plans", "{\"timeLimitSeconds\": 600}")
                        .expect(202)
                        .header("Location");
                await().until(() -> api.get(job).ok().get("progress").asDouble() > 0);

                long stopped = System.nanoTime();
                Runnable stop = signal.equals("SIGKILL") ? service::kill : service::terminate;
                stop.run();
                long launched = System.nanoTime();
                service.restart();
                long ready = System.nanoTime();
                await().atMost(Duration.ofMinutes(2))
                        .until(() -> api.get(job).ok().get("attempts").asInt() == 2);
                long rerun = System.nanoTime();
                JsonNode ended = api.await(api.post(job + "/finish").ok());

                JsonNode levelsNow = api.get(depot.path() + "/familiarity").ok().get("levels");
                table.row(
                        "%s | %.1f | %d of %d | %d of %d | %.1f | %.1f | %s | %d",
                        signal,
                        (launched - stopped) / 1e9,
                        plans.stream()
                                .filter(plan -> committed.contains(api.get(plan).ok()))
                                .count(),
                        plans.size(),
                        levels.valueStream()
                                .filter(levelsNow.values()::contains)
                                .count(),
                        levels.size(),
                        (ready - launched) / 1e9,
                        (rerun - launched) / 1e9,
                        ended.get("status").asString(),
                        api.get(depot.day(today) + "/plans").ok().get("total").asInt());
            }
        }
    }
}
