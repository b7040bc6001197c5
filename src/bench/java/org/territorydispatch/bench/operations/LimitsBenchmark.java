package org.territorydispatch.bench.operations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.Response;

/** Each default limit, on a service with a 1 GB heap: a request at or just under it, and one far over it. */
public final class LimitsBenchmark implements Benchmark {
    private static final String CSV = "text/csv";
    private static final String JSON = "application/json";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String DEPOT = "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}";
    private static final int NOTE_BYTES = 1000;

    private Api api;
    private LargeBodies bodies;
    private Settings settings;
    private Table table;
    private double seconds;

    private interface Trial {
        Response send(SmallDepot depot, long amount) throws IOException;
    }

    @Override
    public void run(Settings asked) throws Exception {
        settings = asked;
        bodies = new LargeBodies(Files.createTempFile("territory-dispatch", ".body"));
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            api = service.api();
            table = new Table(
                    "Limits with a 1 GB heap", "limit", "just under", "seconds", "over by", "answer", "seconds");
            uploads();
            jobs();
            memory();
            queue();
            service.log()
                    .lines()
                    .filter(line -> line.contains("OutOfMemoryError"))
                    .limit(3)
                    .forEach(System.err::println);
        } finally {
            Files.delete(bodies.file());
        }
    }

    private void uploads() throws IOException {
        if (!settings.quick()) {
            limit(
                    Limit.BODY_BYTES,
                    3,
                    (depot, bytes) -> upload(
                            "POST",
                            depot.path() + "/history",
                            CSV,
                            bodies.history(bytes / (NOTE_BYTES + 32), NOTE_BYTES)));
            limit(
                    Limit.WORKBOOK_BYTES,
                    3,
                    (depot, bytes) -> upload("PUT", depot.day(0) + "/stops", XLSX, bodies.workbook(bytes - 100_000)));
            limit(
                    Limit.ROWS,
                    3,
                    (depot, rows) -> upload("POST", depot.path() + "/history", CSV, bodies.history(rows, 0)));
        }
        limit(
                Limit.JSON_BYTES,
                3,
                (depot, bytes) -> upload(
                        "PUT", depot.path(), JSON, bodies.lines(DEPOT, bytes / 64 - 1, line -> " ".repeat(64), "")));
        limit(
                Limit.JSON_DEPTH,
                10_000,
                (depot, levels) -> upload(
                        "PUT",
                        depot.path() + "/cells",
                        JSON,
                        bodies.lines("""
                {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": {"type": "Polygon",
                 "coordinates": [[[13, 52], [14, 52], [14, 53], [13, 52]]]}, "properties": {"id": "A", "nested":""", levels - 4, level -> "[", "]".repeat((int) levels - 4) + "}}]}")));
        limit(
                Limit.CELLS,
                100,
                (depot, cells) -> upload(
                        "PUT",
                        depot.path() + "/cells",
                        CSV,
                        bodies.lines("id,lat,lon\n", cells, cell -> cell + "," + LargeBodies.place(cell) + "\n", "")));
        limit(Limit.DRIVERS, 100, (depot, drivers) -> upload("PUT", depot.path() + "/drivers", CSV, drivers(drivers)));
        limit(
                Limit.POLYGON_POINTS,
                2,
                (depot, points) -> upload("PUT", depot.path() + "/cells", JSON, bodies.polygon(points)));
        limit(Limit.STOPS_PER_DAY, 50, (depot, stops) -> {
            upload("PUT", depot.path() + "/drivers", CSV, drivers(Limits.DEFAULTS.of(Limit.DRIVERS)))
                    .ok();
            Response stored = upload(
                    "PUT",
                    depot.day(0) + "/stops",
                    CSV,
                    bodies.lines("lat,lon\n", stops, stop -> LargeBodies.place(stop) + "\n", ""));
            return stored.status() == 200 ? job(depot.day(0) + "/plans", "{}") : stored;
        });
    }

    private void jobs() throws IOException {
        limit(
                Limit.TIME_LIMIT_SECONDS,
                1000,
                (depot, amount) -> plan(depot, "{\"timeLimitSeconds\": %d}".formatted(amount)));
        limit(Limit.ITERATIONS, 1000, (depot, amount) -> plan(depot, "{\"iterations\": %d}".formatted(amount)));
        limit(Limit.SIMULATION_CUSTOMERS, 1000, (depot, customers) -> simulate(customers, 1, 1, 1));
        limit(Limit.SIMULATION_DAYS, 1000, (depot, days) -> simulate(100, days, 1, 1));
        limit(Limit.SIMULATION_RUNS, 1000, (depot, runs) -> simulate(100, 1, runs, 1));
        limit(Limit.SIMULATION_SECONDS, 10, (depot, total) -> simulate(100, 100, 1, total / 100));
    }

    /** No one field sets a job's memory, so this asks for a design as large as the other limits allow. */
    private void memory() throws IOException {
        if (settings.includes(Limit.JOB_MEGABYTES.name())) {
            SmallDepot depot = new SmallDepot("memory").create(api);
            upload("PUT", depot.path() + "/drivers", CSV, drivers(Limits.DEFAULTS.of(Limit.DRIVERS)))
                    .ok();
            Path cells = bodies.lines(
                    "id,lat,lon,meanStops\n",
                    Limits.DEFAULTS.of(Limit.CELLS),
                    cell -> cell + "," + LargeBodies.place(cell) + ",2\n",
                    "");
            upload("PUT", depot.path() + "/cells", CSV, cells).ok();
            Response answer =
                    job(depot.path() + "/designs", "{\"coreAreas\": %d}".formatted(Limits.DEFAULTS.of(Limit.DRIVERS)));
            new Table("The largest design", "answer", "seconds").row("%s | %.1f", answer, seconds);
        }
    }

    private void queue() {
        if (!settings.includes("QUEUED_JOBS")) {
            return;
        }
        long each = Limits.DEFAULTS.of(Limit.QUEUED_JOBS_PER_DEPOT);
        long depots = Limits.DEFAULTS.of(Limit.QUEUED_JOBS) / each;
        var queues = new Table("The queue's bounds", "submitted", "accepted", "refused with 429, naming the limit");
        for (int number = 0; number <= depots; number++) {
            SmallDepot depot = new SmallDepot("queue-" + number).create(api);
            api.csv("PUT", depot.day(0) + "/stops", depot.stops(0, 50)).ok();
            List<Response> answers = Stream.generate(
                            () -> api.post(depot.day(0) + "/plans", "{\"timeLimitSeconds\": 600}"))
                    .limit(number == 0 ? 4 * each : each)
                    .toList();
            if (number == 0 || number >= depots - 1) {
                queues.row(
                        "%d by depot %d | %d | %d",
                        answers.size(),
                        number + 1,
                        answers.stream()
                                .filter(answer -> answer.status() == 202)
                                .count(),
                        answers.stream()
                                .filter(answer ->
                                        answer.status() == 429 && answer.text().contains("DISPATCH_LIMITS_QUEUED_JOBS"))
                                .count());
            }
        }
    }

    private void limit(Limit limit, int factor, Trial trial) throws IOException {
        if (settings.includes(limit.name())) {
            Response under = trial.send(new SmallDepot("under-" + limit).create(api), Limits.DEFAULTS.of(limit));
            double secondsUnder = seconds;
            Response over = trial.send(new SmallDepot("over-" + limit).create(api), Limits.DEFAULTS.of(limit) * factor);
            table.row(
                    "`%s` | %s | %.1f | %d times | %s | %.1f",
                    limit,
                    under.status() == 200 ? under.json().path("status").asString("stored") : under,
                    secondsUnder,
                    factor,
                    over.text().contains(limit.setting()) ? over.status() + ", named" : over,
                    seconds);
        }
    }

    private Path drivers(long count) throws IOException {
        return bodies.lines("id\n", count, driver -> "d" + driver + "\n", "");
    }

    private Response upload(String method, String path, String type, Path body) throws IOException {
        long start = System.nanoTime();
        Response answer = api.upload(method, path, type, body);
        seconds = (System.nanoTime() - start) / 1e9;
        return answer;
    }

    private Response plan(SmallDepot depot, String request) {
        api.csv("PUT", depot.day(0) + "/stops", depot.stops(0, 50)).ok();
        return job(depot.day(0) + "/plans", request);
    }

    private Response simulate(long customers, long days, long runs, long secondsPerDay) {
        return job(
                "/simulations",
                "{\"generate\": {\"customers\": %d, \"days\": %d}, \"secondsPerDay\": %d, \"runs\": %s}"
                        .formatted(
                                customers,
                                days,
                                secondsPerDay,
                                Collections.nCopies((int) runs, "{\"policy\": \"adaptive\"}")));
    }

    /** A job that is accepted searches for a second, and is then told to finish. */
    private Response job(String path, String request) {
        long start = System.nanoTime();
        Response answer = api.post(path, request);
        if (answer.status() == 202) {
            String job = answer.header("Location");
            api.get(job + "?wait=1");
            api.post(job + "/finish");
            answer = api.get(job + "?wait=60");
        }
        seconds = (System.nanoTime() - start) / 1e9;
        return answer;
    }
}
