package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.engine.routing.Needs;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

/** Loads, pickups, skills and windows, from the request to the engine's stops. */
class StopNeedsTest extends DemandTestBase {
    private static final String FULL = """
            'loads': {'kg': 12.5}, 'pickupSize': 2, 'pickupLoads': {'kg': 3}, 'skills': ['cold', 'heavy'],
            'windows': [{'start': '09:00', 'end': '11:00'}, {'start': '14:00', 'end': '16:00'}],
            'maxLateMinutes': 10, 'readyAt': '08:30', 'attempt': 2""";

    @Autowired
    private StopLookup lookup;

    @BeforeEach
    void giveTheDepotAVan() {
        api.csv("PUT", path + "/drivers", "id,capacity:kg,skills\nd1,900,cold; heavy\n")
                .ok();
    }

    @Test
    void aStopIsTheSameFromJsonATableAHistoryAndItsOwnColumns() {
        assertThat(warnings(stop(FULL))).isEmpty();
        JsonNode shown = stops();
        assertThat(shown.at("/0/windows/1/end").asString()).isEqualTo("16:00");
        assertThat(shown.at("/0/readyAt").asString()).isEqualTo("08:30");
        Stop expected = new Stop("a", new Point(52.5, 13.4), null, 4, 0)
                .withNeeds(new Needs(
                        Map.of("kg", 12.5),
                        2,
                        Map.of("kg", 3.0),
                        Set.of("cold", "heavy"),
                        List.of(new Window(540, 660), new Window(840, 960)),
                        10,
                        510,
                        false));
        assertThat(engineStop()).isEqualTo(expected);
        long version = days.version(id, DAY);

        Map<String, String> columns = lookup.facts(id, DAY).get("a").needs().columns();
        assertThat(columns).containsEntry("load:kg", "12.5").containsEntry("windows", "09:00-11:00; 14:00-16:00");
        String table = "date,id,lat,lon,%s\n%s,a,52.5,13.4,%s\n"
                .formatted(String.join(",", columns.keySet()), DAY, String.join(",", columns.values()));
        assertThat(warnings(putStops(table))).isEmpty();
        assertThat(stops()).isEqualTo(shown);
        assertThat(warnings(putStops(shown.toString()))).isEmpty();
        assertThat(warnings(postHistory(table))).isEmpty();
        assertThat(stops()).isEqualTo(shown);
        assertThat(days.version(id, DAY)).isEqualTo(version);
        assertThat(record.day(depot(), DAY).stops().get(0).stop()).isEqualTo(expected);

        stop(FULL + ", 'windowStart': '09:00', 'windowEnd': '16:00'").ok();
        assertThat(stops()).isEqualTo(shown);

        days.replaceStops(id, DAY, List.of(expected));
        assertThat(engineStop()).isEqualTo(expected);
    }

    @Test
    void eachNeedButTheAttemptMakesAPlanStale() {
        String plain = "'size': 1, 'windowEnd': '12:00'";
        for (String need : List.of(
                "'loads': {'kg': 1}",
                "'pickupSize': 1",
                "'pickupLoads': {'kg': 1}",
                "'skills': ['cold']",
                "'maxLateMinutes': 5",
                "'readyAt': '09:00'",
                "'attempt': 2")) {
            stop(plain).ok();
            long version = days.version(id, DAY);
            stop(plain + ", " + need).ok();
            assertThat(days.version(id, DAY) != version).as(need).isEqualTo(!need.contains("attempt"));
        }
    }

    @Test
    void theDepotsLatenessReachesOnlyStopsWithAWindow() {
        settings("'maxLateMinutes': 20").ok();
        putStops("lat,lon,windowEnd,maxLateMinutes\n52.5,13.4,,\n52.5,13.4,12:00,\n52.5,13.4,12:00,0\n")
                .ok();
        assertThat(days.stops(depot(), DAY).stops())
                .extracting(Stop::needs)
                .containsExactly(Needs.NONE, Needs.NONE.withMaxLateMinutes(20), Needs.NONE);
    }

    @Test
    void onANightShiftTheSmallHoursAreTheNextMorning() {
        settings("'shiftStart': '22:00'").ok();
        stop("'windows': '01:00-02:00; 23:30-00:30', 'readyAt': '00:15'").ok();
        assertThat(engineStop().windows()).containsExactly(new Window(1410, 1470), new Window(1500, 1560));
        assertThat(engineStop().needs().readyMinute()).isEqualTo(1455);
    }

    @Test
    void mergedParcelsAskForAllThatEachDid() {
        putStops("""
                id,lat,lon,load:kg,pickupSize,skills,windows,windowStart,maxLateMinutes,readyAt
                a,52.5,13.4,2,,cold,09:00-11:00; 14:00-16:00,,30,09:00
                a,52.5,13.4,3,4,heavy,,10:00,10,08:00
                a,52.5,13.4,,1,cold,-15:00,,20,
                """).ok();
        assertThat(engineStop().size()).isEqualTo(1);
        assertThat(engineStop().needs())
                .isEqualTo(new Needs(
                        Map.of("kg", 5.0),
                        5,
                        Map.of(),
                        Set.of("cold", "heavy"),
                        List.of(new Window(600, 660), new Window(840, 900)),
                        10,
                        540,
                        false));
        assertThat(warnings(putStops(stops().toString()))).isEmpty();

        putStops(json("""
                        [{'id': 'a', 'lat': 52.5, 'lon': 13.4, 'windows': '09:00-10:00; 14:00-15:00'},
                         {'id': 'a', 'lat': 52.5, 'lon': 13.4, 'windows': '11:00-12:00'}]""")).problem(422, "do not meet", "09:00 to 10:00 or 14:00 to 15:00");
    }

    @Test
    void whatNobodyCanDoIsAWarning() {
        var receipt = stop("'loads': {'KG': 1}, 'skills': ['crane'], 'readyAt': '13:00', 'windowEnd': '12:00'");
        assertThat(warnings(receipt)).containsExactly("unknown-load", "unknown-skill", "ready-after-window");
        assertThat(receipt.json().at("/warnings/0/message").asString()).contains("\"KG\"", "Did you mean \"kg\"");
    }

    @Test
    void contradictionsAreRefusedInJsonAndLeftOutOfATable() {
        stop("'windows': [{'start': '09:00', 'end': '10:00'}], 'windowEnd': '12:00'")
                .problem(422, "[0].windows", "Keep one");
        stop("'windows': [{'start': '11:00', 'end': '10:00'}]").problem(422, "[0].windows", "Swap");
        stop("'windows': [{}]").problem(422, "[0].windows", "start and end");
        stop("'windows': [[1]]").problem(422, "[0].windows", "a list");
        stop("'windows': '" + "09:00-10:00;".repeat(21) + "'").problem(422, "more than 20");
        stop("'loads': {'kg': '5'}").problem(422, "[0].loads", "a number");
        stop("'loads': [5]").problem(422, "[0].loads", "by name");
        stop("'pickupSize': -1").problem(422, "[0].pickupSize");
        assertThat(stops()).isEmpty();

        var receipt = putStops("""
                id,lat,lon,Windows,Attempt,load:kg,Ready at
                a,52.5,13.4,4,1st,-2,Dock 3
                b,52.5,13.4,09:00-10:00,,,
                b,52.5,13.4,11:00-12:00,,,
                """);
        assertThat(warnings(receipt)).containsOnly("doubtful-values", "parcels-merged");
        assertThat(engineStop().needs()).isEqualTo(Needs.NONE);
    }

    @Test
    void aHeaderCanBeMappedToOneLoad() {
        String table = "lat,lon,Weight,Return weight\n52.5,13.4,7.5,2\n";
        api.put(path + "/columns", json("{'Return weight': 'pickupLoad:kg'}")).ok();
        assertThat(warnings(api.csv("PUT", path + "/days/" + DAY + "/stops?column=load:kg:Weight", table)))
                .isEmpty();
        assertThat(engineStop().needs())
                .isEqualTo(Needs.NONE.withLoads(Map.of("kg", 7.5)).withPickupLoads(Map.of("kg", 2.0)));
    }

    @Test
    void aHeadersCaseAndAPickupOfNothingChangeNothing() {
        assertThat(warnings(putStops("LAT,LON,LOAD:KG,PICKUPSIZE\n52.5,13.4,7,0\n")))
                .isEmpty();
        assertThat(engineStop().needs()).isEqualTo(Needs.NONE.withLoads(Map.of("kg", 7.0)));
        assertThat(engineStop().size()).isEqualTo(1);
    }

    @Test
    void anUploadCanAddToADay() {
        putStops("id,lat,lon\n7,52.5,13.4\nx,52.5,13.4\n").ok();
        var receipt = api.csv("PUT", path + "/days/" + DAY + "/stops?add=true", "lat,lon\n52.6,13.4\n52.6,13.5\n")
                .ok();
        assertThat(receipt.get("removed").asInt()).isZero();
        assertThat(each(stops(), "id")).containsExactly("7", "x", "8", "9");
        api.csv("POST", path + "/history?add=true", "date,lat,lon\n").problem(422, "add");
    }

    private Response stop(String fields) {
        return putStops(json("[{'id': 'a', 'lat': 52.5, 'lon': 13.4, " + fields + "}]"));
    }

    private Stop engineStop() {
        return days.stops(depot(), DAY).stops().get(0);
    }
}
