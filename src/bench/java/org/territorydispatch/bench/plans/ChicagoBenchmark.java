package org.territorydispatch.bench.plans;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.plans.Pin;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/** One real day of two stations, planned over HTTP with the vans that drove it, beside their real assignment. */
public final class ChicagoBenchmark implements Benchmark {
    private static final String DAY = "/days/2018-08-08";
    private static final double SMALL_VAN_LITRES = 3313.071;
    private static final double LARGE_VAN_LITRES = 4247.527;
    private static final List<Station> STATIONS = List.of(
            new Station("DCH1", 41.840328, -87.684330, SMALL_VAN_LITRES, Set.of()),
            new Station("DCH4", 42.264655, -88.003775, LARGE_VAN_LITRES, Set.of("v353", "v460", "v540")));

    private record Station(String name, double lat, double lon, double vanLitres, Set<String> smallVans) {}

    private record Van(String id, double capacity) {}

    private record Request(List<Pin> pins, Double timeLimitSeconds) {}

    @Override
    public void run(Settings settings) throws IOException, InterruptedException {
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            var table = new Table(
                    "Chicago",
                    "station",
                    "assignment",
                    "served in window",
                    "vans",
                    "minutes",
                    "km",
                    "split zones",
                    "seconds");
            for (Station station : STATIONS) {
                if (settings.includes(station.name())) {
                    measure(service.api(), station, settings, table);
                }
            }
        }
    }

    private static void measure(Api api, Station station, Settings settings, Table table) throws IOException {
        Path file = settings.data().resolve("chicago/" + station.name() + ".csv");
        List<NamedCsvRecord> rows;
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            rows = reader.stream().toList();
        }
        String depot = "/depots/" + station.name();
        api.put(depot, """
                {"location": {"lat": %s, "lon": %s}, "timeZone": "America/Chicago", "shiftStart": "08:00", "shiftMinutes": 600,
                 "travel": {"speedKmh": 40, "detourFactor": 1.3}}""".formatted(station.lat(), station.lon())).ok();
        List<Van> vans = rows.stream()
                .map(row -> row.getField("driver"))
                .distinct()
                .map(id -> new Van(id, station.smallVans().contains(id) ? SMALL_VAN_LITRES : station.vanLitres()))
                .toList();
        api.put(depot + "/drivers", vans).ok();
        api.send("PUT", depot + DAY + "/stops", "text/csv", Files.readAllBytes(file))
                .ok();

        List<Pin> asDriven = rows.stream()
                .map(row -> new Pin(null, row.getField("id"), row.getField("driver")))
                .toList();
        for (List<Pin> pins : List.of(asDriven, List.<Pin>of())) {
            long start = System.nanoTime();
            JsonNode plan = api.result(depot + DAY + "/plans", new Request(pins, settings.quick() ? 2.0 : null));
            double seconds = (System.nanoTime() - start) / 1e9;
            JsonNode summary = plan.get("summary");
            table.row(
                    "%s | %s | %,d of %,d | %d | %,.0f | %,.0f | %d | %.1f",
                    station.name(),
                    pins.isEmpty() ? "ours" : "real",
                    servedInWindow(plan, rows),
                    rows.size(),
                    summary.get("drivers").asInt(),
                    summary.get("durationMinutes").asDouble(),
                    summary.get("distanceKm").asDouble(),
                    plan.get("splitCells").size(),
                    seconds);
        }
    }

    /** By the file's windows, not by those that the plan repeats. */
    private static long servedInWindow(JsonNode plan, List<NamedCsvRecord> rows) {
        Map<String, LocalTime> starts = new HashMap<>();
        for (JsonNode route : plan.get("routes")) {
            for (JsonNode stop : route.get("stops")) {
                starts.put(
                        stop.get("id").asString(),
                        OffsetDateTime.parse(stop.get("serviceStart").asString())
                                .toLocalTime());
            }
        }
        return rows.stream()
                .filter(row -> isInWindow(starts.get(row.getField("id")), row))
                .count();
    }

    private static boolean isInWindow(LocalTime start, NamedCsvRecord row) {
        String opens = row.getField("window_start");
        return start != null
                && (opens.isEmpty()
                        || !start.isBefore(LocalTime.parse(opens))
                                && !start.isAfter(LocalTime.parse(row.getField("window_end"))));
    }
}
