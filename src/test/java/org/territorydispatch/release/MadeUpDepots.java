package org.territorydispatch.release;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** Puts a little of everything that the service stores into four small depots. */
final class MadeUpDepots {
    /** Has history, designs and plans of each status. */
    static final String NORTH = "/api/v1/depots/north";
    /** Has polygons for cells, a night shift and a matrix of its own. */
    static final String NIGHT = "/api/v1/depots/night";
    /** Has the queued jobs, so that running them changes no answer about the others. */
    static final String BUSY = "/api/v1/depots/busy";
    /** Has the queued job that makes new cells, which would outdate a design that was queued beside it. */
    static final String RECUT = "/api/v1/depots/recut";

    static final String COMMITTED_DAY = "/days/2025-03-03";
    static final String OPEN_DAY = "/days/2025-03-04";
    static final String QUICK_PLAN = "{\"iterations\": 200}";

    private static final String[] CELLS = {"02134", "OX1 2JD", "Zoë", "a/b"};
    private static final double[][] CENTRES = {{52.55, 13.36}, {52.55, 13.45}, {52.49, 13.36}, {52.49, 13.45}};
    private static final String STUDY = """
            {"depot": "%s", "runs": [{"policy": "no-core"}], "iterationsPerDay": 20, "from": "2025-02-26", "to": "2025-02-28"}""";

    private final Api api;
    private final List<String> paths = new ArrayList<>();

    MadeUpDepots(Api api) {
        this.api = api;
    }

    /** Fills the depots, and gives the answer to a GET of each thing that they then hold. */
    Map<String, JsonNode> fillAndRead() {
        open(NORTH);
        open(BUSY);
        open(RECUT);
        design();
        plan();
        night();
        job(NORTH + "/curve-fits", "{}");
        job("/simulations", STUDY.formatted("north"));
        paths.addAll(List.of("/api/v1/depots", "/api/v1/simulations?depot=north", NORTH + "/curve-fits"));
        for (String depot : List.of(NORTH, NIGHT)) {
            for (String part : List.of("", "/drivers", "/cells", "/days", "/familiarity", "/designs", "/plans")) {
                paths.add(depot + part);
            }
            paths.add(depot + COMMITTED_DAY + "/stops");
        }
        Map<String, JsonNode> answers = new LinkedHashMap<>();
        for (String path : paths) {
            Response answer = api.get(path).expect(200);
            answers.put(path, path.endsWith("=csv") ? StringNode.valueOf(answer.text()) : answer.json());
        }
        return answers;
    }

    /** Starts a job of each kind that a depot can have, on an instance with no workers. */
    List<Release.QueuedJob> queueJobs() {
        return List.of(
                queue(BUSY + COMMITTED_DAY + "/plans", """
                        {"iterations": 200, "absentDrivers": ["d3"], "pins": [{"stop": "s1", "driver": "d2"}]}"""),
                queue(BUSY + "/designs", "{\"coreAreas\": 2}"),
                queue(BUSY + "/curve-fits", "{}"),
                queue("/simulations", STUDY.formatted("busy")),
                queue(RECUT + "/cells/generate", "{\"count\": 3}"));
    }

    private Release.QueuedJob queue(String path, String body) {
        String key = "before-the-upgrade";
        JsonNode job = api.with("Idempotency-Key", key).post(path, body).ok();
        return new Release.QueuedJob(job.get("id").asString(), path, body, key);
    }

    private void open(String depot) {
        api.put(depot, """
                        {"name": "Nörd \\"1\\"", "location": {"lat": 52.52, "lon": 13.405}, "timeZone": "Europe/Berlin",
                         "shiftStart": "08:00", "shiftMinutes": 300, "capacity": 8, "serviceMinutes": 5, "consistency": 0.7,
                         "break": {"minutes": 20, "windowStart": "08:30", "windowEnd": "11:00"},
                         "travel": {"speedKmh": 25}, "learning": {"limit": 0.8, "rate": 0.9}, "costs": {"minutesPerKm": 0.2}}""").ok();
        api.put(depot + "/drivers", """
                        [{"id": "d1", "name": "Van 1"}, {"id": "d2", "maxOvertimeMinutes": 30, "capacity": 10},
                         {"id": "d3", "shiftStart": "10:00", "shiftMinutes": 120, "break": {"minutes": 0}}]""").ok();
        var history = new StringBuilder("date,id,lat,lon,cell,driver,servedAt\n");
        for (int day = 0; day < 5; day++) {
            for (int stop = 0; stop < 8; stop++) {
                history.append("%s,h%s,%s,d%s,09:%s\n"
                        .formatted(
                                LocalDate.of(2025, 2, 24).plusDays(day),
                                stop,
                                place(stop, day),
                                1 + stop % 2,
                                10 + 6 * stop));
            }
        }
        api.csv("POST", depot + "/history", history.toString()).ok();
        api.csv("PUT", depot + COMMITTED_DAY + "/stops", stops()).ok();
    }

    private void design() {
        String first = job(NORTH + "/designs", "{\"coreAreas\": 2, \"flexZoneShare\": 0}");
        String moved = made(first + "/move", Map.of("cell", CELLS[0], "driver", otherOwner(first)), "/designs/");
        paths.addAll(List.of(first + "/cells", first + "?format=csv", moved + "/changes?from=" + id(first)));
    }

    private String otherOwner(String design) {
        return api.get(design)
                .ok()
                .get("coreAreas")
                .valueStream()
                .filter(area -> !area.get("cells").toString().contains(CELLS[0]))
                .findFirst()
                .orElseThrow()
                .get("driver")
                .asString();
    }

    private void plan() {
        String superseded = job(NORTH + COMMITTED_DAY + "/plans", QUICK_PLAN);
        api.post(superseded + "/commit").ok();
        String committed = made(superseded + "/move", Map.of("stop", "s2", "driver", "d3"), "/plans/");
        api.post(committed + "/commit").ok();
        api.put(NORTH + COMMITTED_DAY + "/actuals", """
                        [{"id": "s1", "driver": "d2", "servedAt": "09:41"}, {"id": "s6", "driver": null}]""").ok();

        api.csv("PUT", NORTH + OPEN_DAY + "/stops", stops().replace("s7,", "gone,"))
                .ok();
        job(NORTH + OPEN_DAY + "/plans", "{\"iterations\": 200, \"policy\": \"no-core\"}");
        // That draft is now stale, and the next is not.
        api.csv("PUT", NORTH + OPEN_DAY + "/stops", stops()).ok();
        job(NORTH + OPEN_DAY + "/plans", """
                {"iterations": 200, "absentDrivers": ["d1"], "pins": [{"cell": "Zoë", "driver": "d2"}]}""");
        made(NORTH + OPEN_DAY + "/plans/evaluate", """
                {"routes": [{"driver": "d1", "stops": ["heavy", "s0"]}]}""", "/plans/");
        paths.addAll(List.of(
                committed + "?format=csv",
                committed + "?format=geojson",
                NORTH + "/plans/report",
                NORTH + OPEN_DAY + "/stops",
                NORTH + "/days/2025-02-24/stops"));
    }

    private void night() {
        api.put(NIGHT, """
                        {"location": {"lat": -17, "lon": 178.5}, "timeZone": "Pacific/Fiji", "shiftStart": "22:00"}""").ok();
        api.put(NIGHT + "/drivers", "[{\"id\": \"n1\"}]").ok();
        api.put(NIGHT + "/cells", """
                        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"id": "bay"},
                         "geometry": {"type": "Polygon", "coordinates": [[[178.4, -17.1], [178.6, -17.1], [178.6, -16.9], [178.4, -17.1]]]}}]}""").ok();
        api.put(NIGHT + COMMITTED_DAY + "/stops", """
                        [{"id": "a", "lat": -17.02, "lon": 178.52, "windowStart": "23:30", "windowEnd": "01:00"},
                         {"id": "b", "lat": -17.03, "lon": 178.55}]""").ok();
        api.put(NIGHT + COMMITTED_DAY + "/matrix", """
                        {"stops": ["a", "b"], "minutes": [[0, 9.5, 12], [10, 0, 4], [11, null, 0]]}""").ok();
        job(NIGHT + COMMITTED_DAY + "/plans", QUICK_PLAN);
        paths.addAll(List.of(NIGHT + COMMITTED_DAY + "/matrix", NIGHT + "/cells?format=geojson"));
    }

    private static String stops() {
        var table = new StringBuilder("id,lat,lon,cell,size,serviceMinutes,windowStart,windowEnd,priority\n");
        for (int stop = 0; stop < 8; stop++) {
            table.append("s%s,%s,%s\n".formatted(stop, place(stop, 6), stop == 3 ? "2.5,12,09:00,12:00,5" : ",,,,"));
        }
        return table + "heavy," + place(0, 9) + ",50,,,,\n";
    }

    private static String place(int stop, int day) {
        double[] centre = CENTRES[stop % CELLS.length];
        return String.format(
                Locale.ROOT,
                "%.4f,%.4f,%s",
                centre[0] + stop * 7e-4,
                centre[1] + day * 9e-4,
                CELLS[stop % CELLS.length]);
    }

    /** Runs a job, and gives the path of its result. */
    private String job(String path, String body) {
        JsonNode job = api.job(path, body);
        if (job.get("result").isNull()) {
            throw new IllegalStateException(job.toString());
        }
        paths.addAll(List.of(
                "/api/v1/jobs/" + job.get("id").asString(), job.get("result").asString()));
        return job.get("result").asString();
    }

    private String made(String path, Object body, String collection) {
        String result = NORTH + collection + api.post(path, body).ok().get("id").asString();
        paths.add(result);
        return result;
    }

    private static String id(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
