package org.territorydispatch.depots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DepotsTest extends DepotTestBase {
    @Autowired
    private JdbcTemplate jdbc;

    @Test
    void everythingButTheLocationHasADefault() {
        assertThat(api.get(path).ok()).isEqualTo(JsonMapper.shared().readTree("""
                {"id": "%s", "name": null, "location": {"lat": 52.52, "lon": 13.405}, "timeZone": "UTC",
                 "shiftStart": "08:00", "shiftMinutes": 480.0, "maxOvertimeMinutes": 0.0, "capacity": null,
                 "break": null, "serviceMinutes": 4.0,
                 "travel": {"model": "straight-line", "speedKmh": 30.0, "detourFactor": 1.3, "timeFactor": 1.0},
                 "learning": {"limit": 0.9, "rate": 0.95, "forgettingRate": null, "forgetIdleCells": false},
                 "costs": {"driverMinutes": 60.0, "overtimeFactor": 0.5, "minutesPerKm": 0.0, "lateFactor": 2.0,
                           "splitCellMinutes": null},
                 "consistency": %s, "cutPostcodes": false, "capacities": null, "maxTrips": 1, "reloadMinutes": 15.0,
                 "returns": true, "maxStops": null, "maxRouteMinutes": null, "speedFactor": 1.0, "parkingMinutes": 0.0,
                 "leaveAtShiftStart": false, "maxLateMinutes": 0.0, "balance": 0.0, "minDrivers": null,
                 "hourConsistency": %s, "slackMinutes": 0.0}""".formatted(
                        id, Territories.DEFAULT_CONSISTENCY, Territories.DEFAULT_HOUR_CONSISTENCY)));
        assertThat(each(api.get("/depots").ok(), "id")).contains(id);
    }

    @Test
    void settingsThatWereReadCanBeSentBackAndLeftOutOnesReset() {
        JsonNode set = settings("'timeZone': 'Asia/Tokyo', 'shiftStart': '6:30:15', 'learning': {'rate': 0.8}, "
                        + "'break': {'minutes': 30, 'windowStart': '10:00', 'windowEnd': '12:00'}")
                .ok();
        assertThat(set.get("shiftStart").asString()).isEqualTo("06:30:15");
        assertThat(depot().curve()).isEqualTo(new LearningCurve(0.9, 0.8, 0.8, false));
        assertThat(api.put(path, api.get(path).text()).ok()).isEqualTo(set);
        assertThat(settings("").ok().get("break").isNull()).isTrue();
    }

    @Test
    void faultySettingsAreNamedAndChangeNothing() {
        JsonNode before = api.get(path).ok();
        Map.of(
                        "'travel': {'speedKmh': 0}", "travel.speedKmh",
                        "'learning': {'limit': 1.1}", "learning.limit",
                        "'serviceMinutes': 1e300", "serviceMinutes",
                        "'capacity': -1", "capacity",
                        "'timeZone': 'Mars/Olympus'", "timeZone",
                        "'shiftStart': '25:00'", "shiftStart",
                        "'consistency': 2", "consistency",
                        "'break': {'minutes': 30}", "break.windowStart",
                        "'break': {'minutes': 61, 'windowStart': '12:00', 'windowEnd': '13:00'}", "does not fit",
                        "'break': {'minutes': 30, 'windowStart': '13:00', 'windowEnd': '12:00'}", "before it starts")
                .forEach((fields, phrase) -> settings(fields).problem(422, phrase));
        api.put(path, "{}").problem(422, "location");
        api.put(path, json("{'location': {'lat': 91}}")).problem(422, "location.lat: 91", "location.lon");
        assertThat(api.get(path).ok()).isEqualTo(before);
    }

    @Test
    void anIdMustBeSafeInAPath() {
        String body = json("{'location': {'lat': 1, 'lon': 2}}");
        api.put("/depots/a%20b", body).problem(422, "not a depot id");
        api.put("/depots/" + "x".repeat(65), body).problem(422, "not a depot id");
        api.put("/depots/...", body).problem(422, "not a depot id");
        api.get("/depots/nowhere").problem(404, "nowhere");
    }

    @Test
    void requestsThatCreateOneDepotAtOnceAllSucceed() {
        path = "/depots/" + newDepotId();
        List<CompletableFuture<Response>> calls = IntStream.range(0, 6)
                .mapToObj(n -> CompletableFuture.supplyAsync(() -> settings(""), task -> new Thread(task).start()))
                .toList();
        calls.forEach(call -> call.join().expect(200));
    }

    @Test
    void deletingADepotTakesItsPastWithIt() {
        api.csv("POST", path + "/history", "date,lat,lon,cell,driver\n2025-02-24,52.5,13.4,A1,d1")
                .ok();
        api.delete(path).expect(204);
        api.delete(path).problem(404);
        List<String> tables = jdbc.queryForList(
                "select table_name from information_schema.columns where column_name = 'depot_id' and table_schema = current_schema()",
                String.class);
        assertThat(tables)
                .contains("driver", "cell", "delivery_day", "familiarity_level")
                .allSatisfy(table -> assertThat(jdbc.queryForList("select 1 from " + table + " where depot_id = ?", id))
                        .isEmpty());
    }
}
