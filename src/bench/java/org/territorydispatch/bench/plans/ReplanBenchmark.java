package org.territorydispatch.bench.plans;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.bench.cases.CaseDay;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/** How many stops change driver when ten are added to a planned Brasília day, over HTTP. */
public final class ReplanBenchmark implements Benchmark {
    static final String DEPOT = "/depots/brasilia";
    private static final int ADDED = 10;
    private static final double SECONDS = 2;

    @Override
    public void run(Settings settings) throws IOException, InterruptedException {
        Case brasilia = Case.load(settings.data(), "brasilia");
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            Api api = service.api();
            open(api, brasilia);
            var table = new Table(
                    "Replanning",
                    "day",
                    "stops",
                    "moved",
                    "share",
                    "resequenced",
                    "retimed",
                    "unassigned",
                    "change in minutes");
            var random = new Random(1);
            for (CaseDay day : brasilia.daysToPlan(settings.quick() ? 2 : 6)) {
                String path = DEPOT + "/days/" + day.date();
                api.csv("PUT", path + "/stops", "id,lat,lon\n" + rows("", day.stops()))
                        .ok();
                JsonNode first = api.result(path + "/plans", Map.of("timeLimitSeconds", SECONDS));

                List<Stop> past = new ArrayList<>(brasilia.history()
                        .get(random.nextInt(Case.HISTORY_DAYS))
                        .stops());
                Collections.shuffle(past, random);
                api.csv(
                                "PUT",
                                path + "/stops",
                                "id,lat,lon\n" + rows("", day.stops()) + rows("late-", past.subList(0, ADDED)))
                        .ok();
                JsonNode second = api.result(
                        path + "/plans",
                        Map.of(
                                "timeLimitSeconds",
                                SECONDS,
                                "basedOn",
                                first.get("id").asString()));
                api.post(DEPOT + "/plans/" + second.get("id").asString() + "/commit")
                        .ok();

                JsonNode changes = second.get("changes");
                int moved = changes.get("moved").size();
                table.row(
                        "%s | %,d | %d | %.1f%% | %d | %d | %d | %+.0f",
                        day.date(),
                        day.stops().size(),
                        moved,
                        100.0 * moved / day.stops().size(),
                        changes.get("resequenced").size(),
                        changes.get("retimed").size(),
                        second.get("unassigned").size(),
                        changes.get("durationMinutes").asDouble());
            }
        }
    }

    static void open(Api api, Case depot) {
        api.put(DEPOT, """
                {"location": {"lat": %s, "lon": %s}, "travel": {"speedKmh": %s, "detourFactor": %s}}""".formatted(
                                depot.depot().lat(),
                                depot.depot().lon(),
                                depot.travel().speedKmh(),
                                depot.travel().detourFactor()))
                .ok();
        api.put(
                        DEPOT + "/drivers",
                        depot.drivers().stream()
                                .map(driver -> Map.of("id", driver.id()))
                                .toList())
                .ok();
        var history = new StringBuilder("date,id,lat,lon\n");
        depot.history().forEach(day -> history.append(rows(day.date() + ",", day.stops())));
        api.csv("POST", DEPOT + "/history", history.toString()).ok();
        api.result(DEPOT + "/cells/generate", Map.of("count", depot.cells().orElseThrow()));
        api.result(DEPOT + "/designs", "{}");
    }

    private static String rows(String beforeId, List<Stop> stops) {
        var rows = new StringBuilder();
        stops.forEach(stop -> rows.append("%s%s,%s,%s\n"
                .formatted(beforeId, stop.id(), stop.place().lat(), stop.place().lon())));
        return rows.toString();
    }
}
