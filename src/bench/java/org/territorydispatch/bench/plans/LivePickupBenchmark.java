package org.territorydispatch.bench.plans;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.bench.cases.CaseDay;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/**
 * How long a pickup takes to place at 11:00 on a day of 1,000 stops, over HTTP with default settings, and how little else
 * changes. The drivers have reported their morning: on time on every other day, and on the rest each up to ten minutes late.
 */
public final class LivePickupBenchmark implements Benchmark {
    private static final int STOPS = 1000;
    private static final LocalTime NOW = LocalTime.of(11, 0);
    private static final int MOST_SECONDS_LATE = 600;

    @Override
    public void run(Settings settings) throws IOException, InterruptedException {
        Case brasilia = Case.load(settings.data(), "brasilia");
        List<Stop> places = new ArrayList<>(
                brasilia.history().stream().flatMap(day -> day.stops().stream()).toList());
        var random = new Random(1);
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            Api api = service.api();
            ReplanBenchmark.open(api, brasilia);
            var table = new Table(
                    "A pickup at 11:00",
                    "day",
                    "drivers",
                    "open stops",
                    "seconds",
                    "placed",
                    "resequenced",
                    "share",
                    "changed van",
                    "left over");
            boolean late = true;
            for (CaseDay day : brasilia.daysToPlan(settings.quick() ? 2 : 6)) {
                late = !late;
                Collections.shuffle(places, random);
                String path = ReplanBenchmark.DEPOT + "/days/" + day.date();
                var rows = new StringBuilder("id,lat,lon\n");
                IntStream.range(0, STOPS)
                        .forEach(stop -> rows.append("s%d,%s,%s\n"
                                .formatted(
                                        stop,
                                        places.get(stop).place().lat(),
                                        places.get(stop).place().lon())));
                api.csv("PUT", path + "/stops", rows.toString()).ok();
                JsonNode morning = api.result(path + "/plans", Map.of("timeLimitSeconds", 2));
                api.post(ReplanBenchmark.DEPOT + "/plans/" + morning.get("id").asString() + "/commit")
                        .ok();
                List<String> reports = reports(morning, late ? MOST_SECONDS_LATE : 0, random);
                api.csv("PUT", path + "/actuals", "id,status,servedAt\n" + String.join("\n", reports))
                        .ok();

                Point place = places.get(STOPS).place();
                String pickup = "{\"put\": [{\"id\": \"pickup\", \"lat\": %s, \"lon\": %s, \"pickupSize\": 1}]}"
                        .formatted(place.lat(), place.lon());
                long start = System.nanoTime();
                api.send("PATCH", path + "/stops", "application/json", pickup.getBytes(StandardCharsets.UTF_8))
                        .ok();
                JsonNode plan = api.result(path + "/plans", Map.of("basedOn", "committed", "now", NOW.toString()));
                double seconds = (System.nanoTime() - start) / 1e9;

                int open = morning.at("/summary/stops").asInt() - reports.size();
                int resequenced = plan.at("/changes/resequenced").size();
                table.row(
                        "%s | %s | %d | %.2f | %s | %d | %.1f%% | %d | %d",
                        day.date(),
                        late ? "late" : "on time",
                        open,
                        seconds,
                        plan.get("routes").findValuesAsString("id").contains("pickup") ? "yes" : "no",
                        resequenced,
                        100.0 * resequenced / open,
                        plan.at("/changes/moved")
                                .valueStream()
                                .filter(stop -> stop.hasNonNull("from") && stop.hasNonNull("to"))
                                .count(),
                        plan.get("unassigned").size());
            }
        }
    }

    private static List<String> reports(JsonNode plan, int mostSecondsLate, Random random) {
        List<String> rows = new ArrayList<>();
        for (JsonNode route : plan.get("routes")) {
            int late = random.nextInt(mostSecondsLate + 1);
            for (JsonNode stop : route.get("stops")) {
                LocalTime served = OffsetDateTime.parse(stop.get("serviceEnd").asString())
                        .plusSeconds(late)
                        .toLocalTime();
                if (served.isBefore(NOW)) {
                    rows.add("%s,delivered,%s".formatted(stop.get("id").asString(), served));
                }
            }
        }
        return rows;
    }
}
