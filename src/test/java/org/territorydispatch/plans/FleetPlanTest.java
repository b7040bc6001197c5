package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.minuteOf;
import static org.territorydispatch.plans.Town.place;
import static org.territorydispatch.plans.Town.routeOf;
import static org.territorydispatch.plans.Town.stopOf;
import static org.territorydispatch.plans.Town.texts;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** Loads, skills, reloads and drivers' own places, from the request to the exports. */
class FleetPlanTest extends ServiceTest {
    private Town town(String settings, String roster) {
        return new Town(api, newDepotId(), 480, settings).roster(roster);
    }

    private Town reloading() {
        return town(", \"capacity\": 2, \"maxTrips\": 2, \"reloadMinutes\": 20", "[{\"id\": \"d1\"}]")
                .add("a", 10, 0, "")
                .add("b", 11, 0, "")
                .add("c", -10, 0, "")
                .add("d", -11, 0, "");
    }

    @Test
    void aPlainDepotsPlanShowsNoneOfIt() {
        Town town = town("", "[{\"id\": \"d1\"}]").add("a", 10, 0, "");
        JsonNode plan = town.plan("adaptive");

        assertThat(plan.toString())
                .doesNotContain(
                        "trip",
                        "reloads",
                        "lateMinutes",
                        "Location\":null",
                        "returns",
                        "balance",
                        "minDrivers",
                        "idleDrivers",
                        "presentDrivers",
                        "assumedDone",
                        "timeFit",
                        "\"now\"",
                        "supersededBy");
        assertThat(api.get(town.pathOf(plan) + "?format=csv").text().lines().findFirst())
                .contains(String.join(",", PlanLayout.COLUMNS));
        assertThat(plan.at("/summary/longestMinutes").asDouble()).isCloseTo(30, within(0.01));
    }

    @EveryPolicy
    void eachStopGetsAVanThatSuitsItOrItsTrueReason(String policy) {
        Town town = town(
                        ", \"capacities\": {\"kg\": 100}",
                        "[{\"id\": \"d1\"}, {\"id\": \"d2\", \"skills\": [\"cold\"]}]")
                .withDesign()
                .add("cold", 10, 0, ", \"skills\": [\"cold\"], \"loads\": {\"kg\": 60, \"lb\": 1}, \"cell\": \"A\"")
                .add("heavy", -10, 0, ", \"loads\": {\"kg\": 60}, \"cell\": \"B\"")
                .add("huge", 5, 0, ", \"pickupLoads\": {\"kg\": 150}, \"cell\": \"C\"")
                .add("gas", 0, 5, ", \"skills\": [\"gas\"], \"cell\": \"D\"")
                .add("tardy", 0, 20, ", \"readyAt\": \"15:30\", \"cell\": \"E\"");
        JsonNode plan = town.plan(policy);

        assertThat(driverByStop(plan)).isEqualTo(Map.of("cold", "d2", "heavy", "d1"));
        assertThat(texts(plan.get("unassigned"), "reason")).containsExactly("too-large", "no-skill", "ready-too-late");
        assertThat(stopOf(plan, "huge").get("message").asString()).contains("pickup in \"kg\" is 150", "holds 100");
        assertThat(stopOf(plan, "gas").get("message").asString()).contains("the skill \"gas\"");
        assertThat(stopOf(plan, "tardy").get("message").asString()).contains("15:30");
        assertThat(stopOf(plan, "cold").at("/loads/kg").asDouble()).isEqualTo(60);
        assertThat(texts(plan.get("warnings"), "code")).contains("unknown-loads");

        JsonNode pinned = town.plan(DAY, policy, ", \"pins\": [{\"stop\": \"cold\", \"driver\": \"d1\"}]");
        assertThat(stopOf(pinned, "cold").get("message").asString())
                .contains("pinned to \"d1\", who lacks the skill \"cold\"");
    }

    @Test
    void ownRoutesListEachLimitThatTheyExceed() {
        Town town = town(
                        ", \"capacities\": {\"kg\": 100}, \"maxStops\": 2, \"maxLateMinutes\": 5", "[{\"id\": \"d1\"}]")
                .add("a", 10, 0, ", \"pickupLoads\": {\"kg\": 70}, \"windowEnd\": \"08:07\"")
                .add("b", 11, 0, ", \"loads\": {\"kg\": 50}, \"skills\": [\"cold\"]")
                .add("c", 12, 0, "");
        JsonNode plan = town.evaluate("[{\"driver\": \"d1\", \"trips\": [[\"a\", \"b\"], [\"c\"]]}]")
                .ok();

        assertThat(texts(plan.get("violations"), "message"))
                .containsExactlyInAnyOrder(
                        "\"d1\" lacks what stop \"b\" needs: \"cold\".",
                        "\"d1\" carries 120 in \"kg\" at stop \"a\", which is 20 more than the van holds.",
                        "\"d1\" has 3 stops, and maxStops is 2.",
                        "\"d1\" makes 2 trips, and maxTrips is 1.");
        assertThat(stopOf(plan, "a").get("lateMinutes").asDouble()).isCloseTo(3, within(0.01));
        // 46 of driving, 30 of service and 15 to reload; 60 for the driver; 3 late, twice.
        assertThat(plan.at("/summary/costMinutes").asDouble()).isCloseTo(157, within(0.01));
        town.evaluate("[{\"driver\": \"d1\", \"trips\": [[\"a\"], []]}]").problem(422, "trips[1]");
        town.evaluate("[{\"driver\": \"d1\", \"trips\": [[\"a\"]], \"stops\": []}]")
                .problem(422, "Keep one");
    }

    @Test
    void tripsSurviveExportsAndMoves() {
        Town town = reloading();
        JsonNode plan = town.evaluate("[{\"driver\": \"d1\", \"trips\": [[\"a\"], [\"c\", \"d\"]]}]")
                .ok();
        for (String format : List.of("csv", "xlsx")) {
            byte[] table = api.get(town.pathOf(plan) + "?format=" + format).bytes();
            JsonNode again = api.send("POST", town.plansOf(DAY) + "/evaluate", "application/octet-stream", table)
                    .ok();
            assertThat(again.get("routes")).isEqualTo(plan.get("routes"));
            assertThat(again.get("warnings")).isEqualTo(plan.get("warnings"));
        }
        assertThat(api.get(town.pathOf(plan) + "?format=geojson").json().at("/features/0/geometry/coordinates"))
                .hasSize(6);

        assertThat(api.csv("POST", town.plansOf(DAY) + "/evaluate", "driver;id;trip\nd1;a;1,0\nd1;c;2,0\nd1;d;\n")
                        .ok()
                        .get("routes"))
                .isEqualTo(plan.get("routes"));

        JsonNode moved =
                town.move(plan, "{\"stop\": \"b\", \"driver\": \"d1\"}").ok();
        assertThat(texts(moved.at("/routes/0/stops"), "trip")).containsExactly("1", "1", "2", "2");
        assertThat(moved.get("violations")).isEmpty();
    }

    @Test
    void thePlannerReloadsAndAReplanKeepsWhatIsDone() {
        Town town = reloading();
        JsonNode plan = town.commit(town.plan("adaptive")).ok();

        // Two trips of 22 minutes' driving and 20 of service, and the reload.
        assertThat(plan.at("/summary/durationMinutes").asDouble()).isCloseTo(104, within(0.01));
        assertThat(minuteOf(plan.at("/routes/0/reloads/0/departure"))).isCloseTo(480 + 62, within(0.02));
        for (String now : List.of("08:35", "08:50", "09:05")) {
            JsonNode again = town.replan("adaptive", now, "");
            assertThat(texts(again.at("/routes/0/stops"), "trip")).as(now).containsExactly("1", "1", "2", "2");
            assertThat(again.at("/routes/0/reloads")).hasSize(1);
            assertThat(again.at("/summary/distanceKm").asDouble()).isCloseTo(44, within(0.01));
        }
    }

    @Test
    void ownPlacesGetRealLegsAndAreDrawn() {
        Town town = town(
                        "",
                        "[{\"id\": \"d1\", \"start\": {%s}, \"returns\": false}, {\"id\": \"d2\", \"end\": {%s}}]"
                                .formatted(place(30, 0), place(-30, 0)))
                .add("a", 25, 0, "")
                .add("b", -25, 0, "");
        JsonNode plan = town.plan(DAY, "adaptive", ", \"minDrivers\": 2");

        assertThat(routeOf(plan, "d1").get("distanceKm").asDouble()).isCloseTo(5, within(0.01));
        assertThat(routeOf(plan, "d2").get("distanceKm").asDouble()).isCloseTo(30, within(0.01));
        JsonNode features =
                api.get(town.pathOf(plan) + "?format=geojson").json().get("features");
        assertThat(features.findValuesAsString("kind")).contains("start", "end");
        assertThat(features.at("/0/geometry/coordinates")).hasSize(2);
        assertThat(features.at("/0/geometry/coordinates/0/0"))
                .isEqualTo(routeOf(plan, "d1").at("/startLocation/lon"));
        assertThat(api.get(town.pathOf(plan) + "?format=gpx").text())
                .contains("<name>Start</name>", "<name>End</name>");
        assertThat(town.move(plan, "{\"stop\": \"b\", \"driver\": \"d1\"}")
                        .ok()
                        .at("/summary/distanceKm")
                        .asDouble())
                .isCloseTo(55, within(0.01));
    }

    @Test
    void aStopMovesToAPositionAndADryRunOnlyPricesIt() {
        Town town = town("", "[{\"id\": \"d1\"}]")
                .add("a", 10, 0, "")
                .add("b", 20, 0, "")
                .add("c", 30, 0, "")
                .add("d", 40, 0, "");
        JsonNode plan = town.evaluate("[{\"driver\": \"d1\", \"stops\": [\"a\", \"b\", \"c\", \"d\"]}]")
                .ok();
        String move = "{\"stop\": \"c\", \"driver\": \"d1\", \"position\": 1}";
        JsonNode priced = api.post(town.pathOf(plan) + "/move?dryRun=true", move)
                .expect(200)
                .json();
        JsonNode moved = town.move(plan, move).expect(201).json();

        assertThat(texts(moved.at("/routes/0/stops"), "id")).containsExactly("c", "a", "b", "d");
        assertThat(moved.at("/changes/costMinutes").asDouble()).isCloseTo(40, within(0.01));
        assertThat(moved.at("/changes/resequenced").toString()).isEqualTo("[\"c\"]");
        assertThat(moved.at("/changes/retimed")).hasSize(4);
        assertThat(moved.at("/origin/pins")).isEmpty();
        assertThat(priced.get("changes")).isEqualTo(moved.get("changes"));
        api.get(town.pathOf(priced)).expect(404);
        town.move(plan, move.replace("1}", "5}")).problem(422, "from 1 to 4");
        town.ask("{\"pins\": [%s]}".formatted(move)).problem(422, "pins[0].position");
    }

    @Test
    void balanceAndMinDriversSpreadTheWork() {
        Town town = town(", \"capacity\": 9", "[{\"id\": \"d1\"}, {\"id\": \"d2\"}, {\"id\": \"d3\"}]");
        var rows = new StringBuilder("id,lat,lon\n");
        IntStream.range(0, 10).forEach(stop -> rows.append("s%d,%s\n".formatted(stop, at(1 + 0.2 * stop, 0))));
        town.stops(DAY, rows.toString());
        JsonNode even = town.plan(DAY, "adaptive", ", \"balance\": 1");
        JsonNode three =
                town.commit(town.plan(DAY, "adaptive", ", \"minDrivers\": 5")).ok();

        assertThat(town.plan("adaptive").at("/summary/shortestMinutes").asDouble())
                .isLessThan(20);
        assertThat(even.at("/summary/longestMinutes").asDouble()
                        - even.at("/summary/shortestMinutes").asDouble())
                .isLessThan(10);
        assertThat(three.get("routes")).hasSize(3);
        assertThat(town.plan(DAY, "adaptive", ", \"basedOn\": \"committed\"").get("routes"))
                .hasSize(3);
        town.ask("{\"balance\": 2, \"minDrivers\": -1, \"hourConsistency\": -1}")
                .problem(422, "balance", "minDrivers", "hourConsistency");
    }
}
