package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.minuteOf;
import static org.territorydispatch.plans.Town.routeOf;
import static org.territorydispatch.plans.Town.stopOf;
import static org.territorydispatch.plans.Town.texts;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** One van goes east and one west, each with stops at 10, 20 and 30 km, which it leaves at 08:20, 08:40 and 09:00. */
class LiveDayTest extends ServiceTest {
    private Town committed(String settings) {
        Town town = new Town(api, newDepotId(), 180, ", \"learning\": {\"limit\": 1}" + settings)
                .drivers("d1", "d2")
                .withDesign();
        var rows = new StringBuilder("id,lat,lon,cell,windowEnd\n");
        for (int stop = 1; stop <= 3; stop++) {
            rows.append("e%d,%s,E,%s\nw%d,%s,W,\n"
                    .formatted(stop, at(10 * stop, 0), stop == 2 ? "09:00" : "", stop, at(-10 * stop, 0)));
        }
        town.commit(town.stops(DAY, rows.toString()).evaluate("""
                [{"driver": "d1", "stops": ["e1", "e2", "e3"]}, {"driver": "d2", "stops": ["w1", "w2", "w3"]}]""").ok()).ok();
        return town;
    }

    @EveryPolicy
    void vansGoOnFromTheirLastStopsAndAPickupGoesToTheNearest(String policy) {
        Town town = committed("").report("e1,d1,08:22,delivered\nw1,d2,08:20,failed");
        town.add("pickup", -25, 0, ", \"pickupSize\": 1, \"cell\": \"P\"").add("parcel", 15, 0, ", \"cell\": \"E\"");
        JsonNode plan = town.replan(policy, "08:30", "");

        assertThat(texts(routeOf(plan, "d1").get("stops"), "id")).containsExactly("e1", "e2", "e3");
        assertThat(minuteOf(stopOf(plan, "e1").get("serviceEnd"))).isEqualTo(502);
        assertThat(minuteOf(stopOf(plan, "e2").get("arrival"))).isCloseTo(520, within(0.02));
        assertThat(routeOf(plan, "d1").get("durationMinutes").asDouble()).isCloseTo(100, within(0.01));
        assertThat(routeOf(plan, "d1").get("distanceKm").asDouble()).isCloseTo(60, within(0.01));
        assertThat(stopOf(plan, "w1").get("status").asString()).isEqualTo("failed");
        assertThat(driverByStop(plan)).containsEntry("pickup", "d2");
        assertThat(stopOf(plan, "parcel").get("reason").asString()).isEqualTo("vans-have-left");
        assertThat(plan.at("/changes/resequenced")).isEmpty();

        town.drivers("d1", "d2", "d3");
        JsonNode third = routeOf(town.replan(policy, "08:30", ""), "d3");
        assertThat(texts(third.get("stops"), "id")).containsExactly("parcel");
        assertThat(minuteOf(third.get("departure"))).isEqualTo(510);
    }

    @EveryPolicy
    void aPickupGoesToAnIdleDriverWhenTheVansCannotEvenFinishTheirParcels(String policy) {
        Town town = committed("").report("e1,d1,08:20,delivered\nw1,d2,08:20,delivered");
        town.drivers("d1", "d2", "d3").add("pickup", -14, 0, ", \"pickupSize\": 1, \"cell\": \"W\"");
        JsonNode plan = town.replan(policy, "10:19", "");

        assertThat(driverByStop(plan)).containsEntry("w2", "d2").containsEntry("pickup", "d3");
        assertThat(texts(plan.get("unassigned"), "id")).containsExactlyInAnyOrder("e2", "e3", "w3");
    }

    @Test
    void aNewDeliveryWaitsForAFurtherTripAndAFailedOneKeepsItsRoom() {
        Town town = committed(", \"maxTrips\": 2, \"capacity\": 3").report("e1,d1,08:20,failed\nw1,d2,08:20,delivered");
        town.add("parcel", 2, 0, "").add("pickup", 25, 0, ", \"pickupSize\": 3");
        JsonNode plan = town.replan("adaptive", "08:20", "");

        assertThat(stopOf(plan, "parcel").get("trip").asInt()).isEqualTo(2);
        assertThat(driverByStop(plan)).containsKey("pickup");
        assertThat(driverByStop(plan).get("pickup").equals("d1")
                        && stopOf(plan, "pickup").get("trip").asInt() == 1)
                .isFalse();
    }

    @Test
    void parcelsOnAnAbsentVanStayThereUntilAPinMovesThem() {
        Town town = committed("").report("w1,d2,08:20,delivered");
        JsonNode absent = town.commit(town.replan("adaptive", "08:25", ", \"absentDrivers\": [\"d2\"]"))
                .ok();
        JsonNode later = town.plan(DAY, "adaptive", ", \"basedOn\": \"committed\"");
        JsonNode pinned = town.replan("adaptive", "08:25", ", \"pins\": [{\"stop\": \"w2\", \"driver\": \"d1\"}]");
        JsonNode back = town.replan("adaptive", "08:40", ", \"absentDrivers\": []");

        for (JsonNode plan : List.of(absent, later)) {
            assertThat(texts(plan.get("unassigned"), "reason")).containsExactly("on-absent-van", "on-absent-van");
            assertThat(texts(plan.get("unassigned"), "onVan")).containsOnly("d2");
            assertThat(routeOf(plan, "d2").get("durationMinutes").asDouble()).isCloseTo(30, within(0.01));
        }
        assertThat(town.replan("adaptive", "08:25", ", \"absentDrivers\": [\"d1\", \"d2\"]")
                        .get("unassigned"))
                .hasSize(5);
        assertThat(driverByStop(pinned)).containsEntry("w2", "d1").doesNotContainKey("w3");
        assertThat(driverByStop(back)).containsEntry("w2", "d2").containsEntry("w3", "d2");
        assertThat(driverByStop(town.move(absent, "{\"cell\": \"W\", \"driver\": \"d1\"}")
                        .ok()))
                .containsEntry("w1", "d2")
                .containsEntry("w3", "d1");
    }

    @Test
    void withoutActualsWhatWasPlannedCountsAsDone() {
        Town town = committed(", \"break\": {\"minutes\": 15, \"windowStart\": \"08:20\", \"windowEnd\": \"08:35\"}");
        JsonNode plan = town.replan("adaptive", "08:50", "");

        assertThat(plan.get("assumedDone").toString()).isEqualTo("[\"e1\",\"e2\",\"w1\",\"w2\"]");
        assertThat(plan.get("routes").findValues("done")).hasSize(4);
        assertThat(texts(plan.get("warnings"), "code")).contains("no-actuals");
        // Both are in the middle of their second stop, with the break behind them, so nothing changes.
        assertThat(plan.at("/changes/durationMinutes").asDouble()).isCloseTo(0, within(0.05));
        assertThat(minuteOf(routeOf(plan, "d1").get("breakStart"))).isCloseTo(500, within(0.05));

        town.commit(plan).ok();
        api.send(
                        "PATCH",
                        town.path + "/days/" + DAY + "/stops",
                        "application/json",
                        "{\"remove\": [\"e1\"]}".getBytes(StandardCharsets.UTF_8))
                .ok();
        assertThat(texts(routeOf(town.progress("09:00").ok(), "d1").get("stops"), "status"))
                .containsExactly("delivered", "open");
    }

    @Test
    void progressShowsNewArrivalsAndWhatIsAtRisk() {
        Town town = committed("").report("e1,d1,08:55,failed\nw1,d2,08:20,delivered\nw2,d2,08:40,delivered");
        JsonNode early = town.progress("08:55").ok();
        JsonNode east = routeOf(early, "d1");

        assertThat(List.of(
                        east.get("done").asInt(),
                        east.get("failed").asInt(),
                        east.get("left").asInt()))
                .containsExactly(1, 1, 2);
        assertThat(east.get("minutesLate").asDouble()).isEqualTo(35);
        assertThat(texts(east.get("stops"), "status")).containsExactly("failed", "open", "open");
        assertThat(texts(east.get("stops"), "atRisk")).containsExactly("false", "true", "false");
        assertThat(minuteOf(stopOf(early, "e2").get("eta"))).isCloseTo(545, within(0.02));
        // The other van was due at 08:50, and has not reported yet.
        assertThat(minuteOf(stopOf(early, "w3").get("eta"))).isCloseTo(535, within(0.02));
        assertThat(routeOf(town.progress("08:45").ok(), "d2").get("minutesLate").asDouble())
                .isZero();
        assertThat(stopOf(town.progress("10:30").ok(), "w3").get("atRisk").asBoolean())
                .isTrue();
        assertThat(api.get(town.path + "/days/" + DAY + "/progress")
                        .ok()
                        .get("now")
                        .asString())
                .startsWith(DAY + "T23:59");

        JsonNode late = stopOf(town.replan("adaptive", "08:55", ""), "e2");
        assertThat(late.get("reason").asString()).isEqualTo("window-unreachable");
        assertThat(late.get("message").asString()).contains("van of \"d1\"", "from 08:55 on", "by 09:00");
    }

    @Test
    void aReportThatTheSearchDidNotSeeSurvivesTheCommit() {
        Town town = committed("").report("e1,d1,08:20,delivered");
        JsonNode first = api.get(town.path + "/plans?status=committed").ok().at("/items/0");
        JsonNode draft = town.replan("adaptive", "08:25", ", \"pins\": [{\"stop\": \"e3\", \"driver\": \"d2\"}]");
        town.report("e3,d1,08:50,failed");
        JsonNode committed = town.commit(draft).ok();
        JsonNode progress = town.progress("08:55").ok();

        assertThat(stopOf(committed, "e3").get("doneBy").asString()).isEqualTo("d1");
        assertThat(texts(routeOf(progress, "d1").get("stops"), "status"))
                .containsExactly("delivered", "failed", "open");
        assertThat(texts(routeOf(progress, "d2").get("stops"), "id")).doesNotContain("e3");
        assertThat(api.get(town.pathOf(first)).ok().get("supersededBy")).isEqualTo(draft.get("id"));
    }

    @Test
    void aReportWithoutADriverSendsNobodyThereAgain() {
        Town town = committed("").add("planned", 5, 0, ", \"pickupSize\": 1");
        JsonNode draft = town.replan("adaptive", "07:00", "");
        town.add("unplanned", -5, 0, ", \"pickupSize\": 1").report("planned,,08:15,delivered\nunplanned,,08:15,failed");
        JsonNode plan = town.plan(DAY, "adaptive", ", \"now\": \"08:20\", \"basedOn\": " + draft.get("id"));

        assertThat(routeOf(plan, driverByStop(draft).get("planned"))
                        .at("/stops/0/id")
                        .asString())
                .isEqualTo("planned");
        assertThat(stopOf(plan, "unplanned").get("reason").asString()).isEqualTo("already-done");
        assertThat(plan.findValues("done")).hasSize(2);
    }

    @Test
    void failedAndLeftOverStopsAreCarriedOverOnce() {
        Town town = committed("").report("e1,d1,08:20,failed\nw1,d2,08:20,delivered");
        town.commit(town.replan("adaptive", "08:20", ", \"absentDrivers\": [\"d2\"]"))
                .ok();
        String path = town.path + "/days/" + DAY + "/carry-over";

        assertThat(api.post(path, "{\"to\": \"2025-03-04\"}").ok().get("added").toString())
                .isEqualTo("[\"e1\",\"w2\",\"w3\"]");
        assertThat(api.post(path, "{\"to\": \"2025-03-04\"}").ok().get("added")).isEmpty();
        assertThat(stopOf(town.plan("2025-03-04", "adaptive", ""), "e1")
                        .get("attempt")
                        .asInt())
                .isEqualTo(2);
        api.post(path, "{}").problem(422, "to");
    }

    @Test
    void aNowOutsideTheDayIsRefused() {
        Town town = committed("");
        for (String now : List.of("2025-03-04T09:00:00Z", "2025-03-02T23:59:00Z")) {
            town.ask("{\"basedOn\": \"committed\", \"now\": \"%s\"}".formatted(now))
                    .problem(422, "outside the day");
            town.progress(now).problem(422, "outside the day");
        }
        town.ask("{\"basedOn\": \"committed\", \"now\": \"23:00\"}").problem(422, "ends at 11:00", "up to 14:00");
        town.ask("{\"basedOn\": \"committed\", \"now\": \"25:00\"}").problem(422, "HH:mm");
        town.ask("{\"now\": \"09:00\"}").problem(422, "basedOn");
        api.get(town.path + "/days/2025-03-04/progress").problem(404, "no committed plan");
        assertThat(town.progress("2025-03-03T10:00:00+01:00").ok().get("now").asString())
                .startsWith(DAY + "T09:00");
        assertThat(api.get(town.plansOf(DAY)).ok().get("items")).hasSize(1);
    }
}
