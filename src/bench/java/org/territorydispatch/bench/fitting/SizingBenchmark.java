package org.territorydispatch.bench.fitting;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/** Fleet sizing on Brasília with its defaults, beside the drivers that planning the same days one by one uses. */
public final class SizingBenchmark implements Benchmark {
    private static final String DEPOT = "/depots/brasilia";
    private static final int DESIGN_DAYS = 30;
    private static final int ROSTER = 20;

    @Override
    public void run(Settings settings) throws IOException, InterruptedException {
        var file = DayFile.read(settings.data().resolve("brasilia/deliveries.csv"));
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            Api api = service.api();
            api.put(DEPOT, """
                    {"location": {"lat": -15.657014, "lon": -47.802665}, "timeZone": "America/Sao_Paulo",
                     "shiftMinutes": 480, "travel": {"speedKmh": 40, "detourFactor": 1.3}}""").ok();
            api.put(
                            DEPOT + "/drivers",
                            IntStream.range(0, ROSTER)
                                    .mapToObj(at -> Map.of("id", "d" + at))
                                    .toList())
                    .ok();
            api.csv("POST", DEPOT + "/history", file.csv(0, DESIGN_DAYS)).ok();
            api.result(DEPOT + "/cells/generate", Map.of("count", 200));
            api.result(DEPOT + "/designs", "{}");
            int end = settings.quick() ? DESIGN_DAYS + 10 : file.days().size();
            api.csv("POST", DEPOT + "/history", file.csv(DESIGN_DAYS, end)).ok();
            String from = file.date(DESIGN_DAYS);
            var table = new Table(
                    "Fleet sizing on Brasília, %d days".formatted(end - DESIGN_DAYS),
                    "method",
                    "drivers for 95% of days",
                    "share of days served, by drivers",
                    "seconds");
            for (String factor : List.of("1.0", "1.3")) {
                if (settings.includes(factor)) {
                    size(api, from, Double.parseDouble(factor), table);
                }
            }
            if (settings.includes("replay")) {
                replay(api, from, table);
            }
        }
    }

    private static void size(Api api, String from, double factor, Table table) {
        long start = System.nanoTime();
        JsonNode sizing = result(api, DEPOT + "/fleet-sizings", Map.of("from", from, "demandFactor", factor));
        table.row(
                "sizing at factor %s | %d | %s | %.0f",
                factor,
                sizing.get("recommendedDrivers").asInt(),
                sizing.get("options")
                        .valueStream()
                        .map(option -> share(
                                option.get("drivers").asInt(),
                                option.get("daysServedInFull").asDouble()))
                        .collect(Collectors.joining(", ")),
                (System.nanoTime() - start) / 1e9);
    }

    private static void replay(Api api, String from, Table table) {
        long start = System.nanoTime();
        JsonNode run = result(
                        api,
                        "/simulations",
                        Map.of("depot", "brasilia", "from", from, "runs", List.of(Map.of("policy", "adaptive"))))
                .at("/runs/0");
        int[] used = run.get("daily")
                .valueStream()
                .mapToInt(day -> day.get("drivers").asInt())
                .sorted()
                .toArray();
        table.row(
                "replay with %d on the roster, 1 s a day | %d | %s | %.0f",
                ROSTER,
                used[(int) Math.ceil(0.95 * used.length) - 1],
                IntStream.of(used)
                        .distinct()
                        .mapToObj(drivers -> share(
                                drivers,
                                (double) IntStream.of(used)
                                                .filter(count -> count <= drivers)
                                                .count()
                                        / used.length))
                        .collect(Collectors.joining(", ")),
                (System.nanoTime() - start) / 1e9);
    }

    /** These jobs may outlast one wait. */
    private static JsonNode result(Api api, String path, Object request) {
        JsonNode job = api.job(path, request);
        while (List.of("queued", "running").contains(job.get("status").asString())) {
            job = api.await(job);
        }
        return api.get(job.get("result").asString()).ok();
    }

    private static String share(int drivers, double share) {
        return "%d: %d%%".formatted(drivers, Math.round(100 * share));
    }
}
