package org.territorydispatch.plans;

import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

/**
 * A depot on the equator for tests of plans. Vans do a kilometre a minute, and service takes 10 minutes. Its three
 * districts, N, E and W, lie 20 km out with two cells each; one district fills most of a shift of 130 minutes.
 */
final class Town {
    static final String DAY = "2025-03-03";
    static final String HEADER = "id,lat,lon,cell\n";

    private static final double KM_PER_DEGREE = 111.19508;
    private static final Map<String, String> USUAL_DRIVERS = new TreeMap<>(Map.of("N", "d1", "E", "d2", "W", "d3"));

    final String path;
    private final Api api;

    /** @param settings more fields of the depot's JSON, each after a comma */
    Town(Api api, String id, int shiftMinutes, String settings) {
        this.api = api;
        path = "/depots/" + id;
        api.put(path, """
                {"location": {"lat": 0, "lon": 0}, "shiftMinutes": %d, "serviceMinutes": 10,
                 "travel": {"speedKmh": 60, "detourFactor": 1} %s}""".formatted(shiftMinutes, settings)).ok();
    }

    /** With drivers d1 to d4, a week in which the first three kept to a district each, a design, and the day's stops. */
    static Town settled(Api api, String id) {
        var town = new Town(api, id, 130, "").drivers("d1", "d2", "d3", "d4");
        var history = new StringBuilder("date,driver," + HEADER);
        for (int day = 24; day <= 28; day++) {
            for (String row : districts().split("\n")) {
                history.append("2025-02-%d,%s,%s\n".formatted(day, USUAL_DRIVERS.get(row.substring(0, 1)), row));
            }
        }
        api.csv("POST", town.path + "/history", history.toString()).ok();
        api.result(town.path + "/designs", "{\"flexZoneShare\": 0}");
        return town.stops(DAY, HEADER + districts());
    }

    /** Eighteen stops, from N1a to W2c, whose cell is the first two letters of their id. */
    static String districts() {
        var rows = new StringBuilder();
        for (String district : USUAL_DRIVERS.keySet()) {
            for (int stop = 0; stop < 6; stop++) {
                String cell = district + (1 + stop / 3);
                double aside = 0.2 * stop;
                String place = district.equals("N") ? at(aside, 20) : at(district.equals("E") ? 20 : -20, aside);
                rows.append("%s%c,%s,%s\n".formatted(cell, 'a' + stop % 3, place, cell));
            }
        }
        return rows.toString();
    }

    /** The lat and lon columns of a place. */
    static String at(double eastKm, double northKm) {
        return northKm / KM_PER_DEGREE + "," + eastKm / KM_PER_DEGREE;
    }

    Town drivers(String... ids) {
        return roster(Arrays.stream(ids).map("{\"id\": \"%s\"}"::formatted).collect(Collectors.joining(",", "[", "]")));
    }

    Town roster(String json) {
        api.put(path + "/drivers", json).ok();
        return this;
    }

    Town stops(String date, String table) {
        api.csv("PUT", "%s/days/%s/stops".formatted(path, date), table).ok();
        return this;
    }

    /** Gives the first driver a core far from everything, so that every policy can be asked for. */
    Town withDesign() {
        api.put(path + "/cells", """
                [{"id": "home", "location": {"lat": -0.01, "lon": 0}, "meanStops": 1, "stdDevStops": 0, "minutesPerStop": 5}]""").ok();
        api.result(path + "/designs", "{\"coreAreas\": 1, \"flexZoneShare\": 0}");
        return this;
    }

    /** @param options more fields of the request, each after a comma */
    JsonNode plan(String date, String policy, String options) {
        return api.result(plansOf(date), "{\"iterations\": 2000, \"policy\": \"%s\" %s}".formatted(policy, options));
    }

    JsonNode plan(String policy) {
        return plan(DAY, policy, "");
    }

    Response ask(String request) {
        return api.post(plansOf(DAY), request);
    }

    Response evaluate(String routes) {
        return api.post(plansOf(DAY) + "/evaluate", "{\"routes\": %s}".formatted(routes));
    }

    Response commit(JsonNode plan) {
        return api.post(pathOf(plan) + "/commit");
    }

    Response move(JsonNode plan, String move) {
        return api.post(pathOf(plan) + "/move", move);
    }

    String status(JsonNode plan) {
        return api.get(pathOf(plan)).ok().get("status").asString();
    }

    String pathOf(JsonNode plan) {
        return path + "/plans/" + plan.get("id").asString();
    }

    String plansOf(String date) {
        return "%s/days/%s/plans".formatted(path, date);
    }

    /** Levels by "cell/driver". */
    Map<String, Double> levels() {
        Map<String, Double> levels = new HashMap<>();
        for (JsonNode entry : api.get(path + "/familiarity").ok().get("levels")) {
            levels.put(
                    entry.get("cell").asString() + "/" + entry.get("driver").asString(),
                    entry.get("level").asDouble());
        }
        return levels;
    }

    /** The lat and lon fields of a place. */
    static String place(double eastKm, double northKm) {
        return "\"lat\": %s, \"lon\": %s".formatted(northKm / KM_PER_DEGREE, eastKm / KM_PER_DEGREE);
    }

    /** Adds a stop to the day, with these further fields of its JSON, each after a comma. */
    Town add(String id, double eastKm, double northKm, String fields) {
        String patch = "{\"put\": [{\"id\": \"%s\", %s %s}]}".formatted(id, place(eastKm, northKm), fields);
        api.send("PATCH", path + "/days/" + DAY + "/stops", "application/json", patch.getBytes(StandardCharsets.UTF_8))
                .ok();
        return this;
    }

    /** Sends actuals with the columns id, driver, servedAt and status. */
    Town report(String rows) {
        api.csv("PUT", path + "/days/" + DAY + "/actuals", "id,driver,servedAt,status\n" + rows)
                .ok();
        return this;
    }

    /** Replans the committed plan from this time. */
    JsonNode replan(String policy, String now, String options) {
        return plan(DAY, policy, ", \"basedOn\": \"committed\", \"now\": \"%s\" %s".formatted(now, options));
    }

    Response progress(String now) {
        return api.get("%s/days/%s/progress?now=%s".formatted(path, DAY, now));
    }

    static JsonNode routeOf(JsonNode plan, String driver) {
        return plan.get("routes")
                .valueStream()
                .filter(route -> route.get("driver").asString().equals(driver))
                .findFirst()
                .orElseThrow();
    }

    /** A stop on any route, or among the unassigned. */
    static JsonNode stopOf(JsonNode plan, String id) {
        return Stream.concat(
                        plan.get("routes")
                                .valueStream()
                                .flatMap(route -> route.get("stops").valueStream()),
                        plan.path("unassigned").valueStream())
                .filter(stop -> stop.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** A timestamp as minutes after midnight. */
    static double minuteOf(JsonNode time) {
        return OffsetDateTime.parse(time.asString()).toLocalTime().toSecondOfDay() / 60.0;
    }

    static Map<String, String> driverByStop(JsonNode plan) {
        Map<String, String> drivers = new HashMap<>();
        for (JsonNode route : plan.get("routes")) {
            texts(route.get("stops"), "id")
                    .forEach(stop -> drivers.put(stop, route.get("driver").asString()));
        }
        return drivers;
    }

    static List<String> texts(JsonNode list, String field) {
        List<String> texts = new ArrayList<>();
        list.forEach(item -> texts.add(item.get(field).asString()));
        return texts;
    }
}
