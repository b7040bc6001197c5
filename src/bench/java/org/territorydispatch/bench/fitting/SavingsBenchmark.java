package org.territorydispatch.bench.fitting;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.fitting.DayFile.Row;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/** Our plans beside the routes that were really driven, by the simulation's {@code as-driven}. */
public final class SavingsBenchmark implements Benchmark {
    /** More than any day has, so that plans use all who drove. */
    private static final String ALL_DRIVERS = ", \"minDrivers\": 100";

    private static final String JILIN_SHIFT = ", \"shiftMinutes\": 480, \"maxOvertimeMinutes\": 240";

    @Override
    public void run(Settings settings) throws IOException, InterruptedException {
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            var table = new Table(
                    "Plans beside the real routes, a day",
                    "depot",
                    "routes",
                    "drivers",
                    "minutes",
                    "overtime",
                    "km",
                    "consistency",
                    "unassigned",
                    "minutes saved",
                    "of them by learning");
            for (String region : TimesBenchmark.JILIN_DEPOTS.keySet()) {
                if (settings.includes("jilin-" + region)) {
                    jilin(service.api(), region, settings, table);
                }
            }
            if (settings.includes("austin")) {
                austin(service.api(), settings, table);
            }
        }
    }

    /** Times, cells and core areas come from the first days, and the rest are compared. */
    private static void jilin(Api api, String region, Settings settings, Table table) throws IOException {
        var file = DayFile.read(settings.data().resolve("jilin/region-" + region + ".csv"));
        String id = "jilin-" + region;
        String depot = TimesBenchmark.jilinDepot(api, id, region, JILIN_SHIFT);
        api.csv("POST", depot + "/history", file.csv(0, TimesBenchmark.FITTED_DAYS))
                .ok();
        TimesBenchmark.fitAndActivate(api, depot, false);
        api.csv(
                        "POST",
                        depot + "/history",
                        file.csv(TimesBenchmark.FITTED_DAYS, file.days().size()))
                .ok();
        String from = file.date(TimesBenchmark.FITTED_DAYS);
        long iterations = settings.quick() ? 500 : 5_000;
        JsonNode fewest = simulate(api, id, from, "adaptive", iterations);
        TimesBenchmark.jilinDepot(api, id, region, JILIN_SHIFT + ALL_DRIVERS);
        JsonNode all = simulate(api, id, from, "adaptive", iterations);
        driven(table, id, fewest);
        planned(table, "planned for all who drove", all);
        planned(table, "planned with any number", fewest);
    }

    /**
     * The data have no times, sizes or lasting drivers. So learning is off, a stop takes 2 minutes, and our plans use as
     * many vans as drove, none with more stops than the longest real route. The order driven is posted as scans.
     */
    private static void austin(Api api, Settings settings, Table table) throws IOException {
        var file = DayFile.read(settings.data().resolve("austin/DAU1.csv"));
        Map<String, Integer> positions = new HashMap<>();
        DayFile.read(settings.data().resolve("austin/sequences.csv")).days().stream()
                .flatMap(List::stream)
                .forEach(row -> positions.put(row.get("id"), Integer.valueOf(row.get("sequence"))));
        List<Row> rows = file.days().stream().flatMap(List::stream).toList();
        long mostStops = rows.stream()
                .collect(Collectors.groupingBy(row -> row.get("driver"), Collectors.counting()))
                .values()
                .stream()
                .reduce(0L, Math::max);
        for (Row row : rows) {
            row.fields()
                    .put(
                            "servedAt",
                            LocalDate.parse(row.get("date"))
                                    .atTime(10, 0)
                                    .plusMinutes(3L * positions.get(row.get("id")))
                                    .toString());
        }
        api.put("/depots/austin", """
                {"location": {"lat": 30.445236, "lon": -97.709418}, "timeZone": "America/Chicago", "shiftStart": "10:00",
                 "shiftMinutes": 540, "maxOvertimeMinutes": 180, "serviceMinutes": 2, "learning": {"limit": 1},
                 "hourConsistency": 0, "maxStops": %d%s}""".formatted(mostStops, ALL_DRIVERS)).ok();
        api.csv(
                        "POST",
                        "/depots/austin/history",
                        DayFile.csv(List.of("date", "id", "lat", "lon", "cell", "driver", "servedAt"), rows))
                .ok();
        JsonNode result = simulate(api, "austin", file.date(0), "no-core", settings.quick() ? 2_000 : 100_000);
        driven(table, "austin", result);
        planned(table, "planned for all who drove", result);
    }

    private static JsonNode simulate(Api api, String depot, String from, String policy, long iterations) {
        return api.result(
                "/simulations",
                Map.of(
                        "depot",
                        depot,
                        "from",
                        from,
                        "iterationsPerDay",
                        iterations,
                        "runs",
                        List.of(Map.of("policy", "as-driven"), Map.of("policy", policy))));
    }

    private static void driven(Table table, String depot, JsonNode result) {
        table.row("%s | as driven | %s | | ", depot, measures(result.at("/runs/0")));
    }

    private static void planned(Table table, String name, JsonNode result) {
        JsonNode saving = result.get("saving");
        table.row(
                " | %s | %s | %.0f (%.1f%%) | %.0f",
                name,
                measures(result.at("/runs/1")),
                saving.get("minutes").asDouble(),
                100 * saving.get("share").asDouble(),
                saving.get("minutesFromLearning").asDouble());
    }

    private static String measures(JsonNode run) {
        return String.format(
                Locale.ROOT,
                "%.1f | %,.0f | %.0f | %.0f | %.0f%% | %.1f",
                run.get("drivers").asDouble(),
                run.get("durationMinutes").asDouble(),
                run.get("overtimeMinutes").asDouble(),
                run.get("distanceKm").asDouble(),
                100 * run.get("consistency").asDouble(),
                run.get("unassigned").asDouble());
    }
}
