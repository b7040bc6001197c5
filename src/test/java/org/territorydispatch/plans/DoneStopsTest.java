package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.HEADER;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.texts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** A stop that actuals report as served stays with the driver who served it. */
class DoneStopsTest extends ServiceTest {
    private static final String REPLAN = ", \"basedOn\": \"committed\"";
    private static final String WITHOUT_D1 = REPLAN + ", \"absentDrivers\": [\"d1\"]";

    private Town committed() {
        Town town = Town.settled(api, newDepotId());
        town.commit(town.plan("adaptive")).ok();
        return town;
    }

    private void report(Town town, String rows) {
        api.csv("PUT", town.path + "/days/" + DAY + "/actuals", "id,driver,servedAt\n" + rows)
                .ok();
    }

    private static JsonNode stopsOf(JsonNode plan, String driver) {
        return plan.get("routes")
                .valueStream()
                .filter(route -> route.get("driver").asString().equals(driver))
                .findFirst()
                .orElseThrow()
                .get("stops");
    }

    @EveryPolicy
    void itStaysDoneWhenItsDriverIsAbsentOrHasLeft(String policy) {
        Town town = committed();
        report(town, "N2b,d1,08:40\nN1a,d1,08:15");

        JsonNode absent = town.plan(DAY, policy, WITHOUT_D1);
        JsonNode left = town.drivers("d2", "d3", "d4").plan(DAY, policy, REPLAN);

        for (JsonNode plan : List.of(
                absent,
                left,
                town.move(left, "{\"cell\": \"N1\", \"driver\": \"d2\"}").ok())) {
            assertThat(texts(stopsOf(plan, "d1"), "id")).containsExactly("N1a", "N2b");
            assertThat(texts(stopsOf(plan, "d1"), "done")).containsOnly("true");
            assertThat(plan.get("routes").findValues("done")).hasSize(2);
            assertThat(driverByStop(plan)).hasSize(18);
        }
        assertThat(absent.get("violations")).isEmpty();
    }

    @Test
    void itLeadsTheRouteOfWhoServedItThroughPinsMovesAndCommits() {
        Town town = committed();
        JsonNode older = town.plan(DAY, "adaptive", REPLAN);
        report(town, "N2c,d4,08:20");

        JsonNode pinned = town.plan(DAY, "adaptive", REPLAN + ", \"pins\": [{\"cell\": \"N2\", \"driver\": \"d1\"}]");
        JsonNode moved =
                town.move(older, "{\"cell\": \"N1\", \"driver\": \"d4\"}").ok();

        assertThat(driverByStop(pinned)).containsEntry("N2c", "d4").containsEntry("N2a", "d1");
        assertThat(texts(stopsOf(moved, "d4"), "id")).startsWith("N2c").hasSize(4);
        town.move(moved, "{\"stop\": \"N2c\", \"driver\": \"d2\"}").problem(409, "was served by \"d4\"");
        assertThat(stopsOf(town.commit(older).ok(), "d1").findValuesAsString("doneBy"))
                .containsExactly("d4");
        assertThat(api.get(town.path + "/days/" + DAY + "/stops").ok().findValuesAsString("driver"))
                .containsOnlyOnce("d4");
    }

    @Test
    void ownRoutesAndAFreshPlanSayThatTheyRepeatIt() {
        Town town = committed();
        report(town, "N1a,d1,08:15");

        JsonNode own = town.evaluate("[{\"driver\": \"d2\", \"stops\": [\"N1b\", \"N1a\"]}]")
                .ok();
        JsonNode fresh = town.plan(DAY, "adaptive", ", \"absentDrivers\": [\"d1\"]");

        assertThat(own.at("/routes/0/stops/1/doneBy").asString()).isEqualTo("d1");
        assertThat(texts(own.get("warnings"), "code")).contains("already-done");
        assertThat(texts(fresh.get("warnings"), "code")).contains("already-done");
        assertThat(fresh.findValues("done")).isEmpty();
        assertThat(driverByStop(town.plan(DAY, "adaptive", ", \"basedOn\": " + own.get("id"))))
                .containsEntry("N1a", "d1");
    }

    @Test
    void whatIsDoneCountsAgainstTheVanAndTheShift() {
        String rows = HEADER + "a,%s,A\nb,%s,B\nc,%s,C\n".formatted(at(20, 0), at(-20, 0), at(0, 1));
        // Either limit allows a or b, with or without c, and not both.
        for (Town town :
                List.of(new Town(api, newDepotId(), 70, ""), new Town(api, newDepotId(), 480, ", \"capacity\": 2"))) {
            town.commit(town.drivers("d1").stops(DAY, rows).plan("adaptive")).ok();
            report(town, "c,d1,08:01\nb,d1,08:30");

            JsonNode plan = town.plan(DAY, "adaptive", REPLAN);

            assertThat(texts(stopsOf(plan, "d1"), "id")).containsExactly("c", "b");
            assertThat(texts(plan.get("unassigned"), "reason")).containsExactly("no-driver-free");
        }
    }

    @Test
    void aDayThatRunsToPlanIsReplannedWithinItsLimitsAndLosesNoStop() {
        for (int seed = 0; seed < 4; seed++) {
            var random = new SplittableRandom(seed);
            var rows = new StringBuilder("id,lat,lon,cell,windowStart,windowEnd\n");
            for (int stop = 0; stop < 30; stop++) {
                int opens = random.nextInt(8, 11);
                String window = stop % 4 == 0 ? "%d:00,%d:30".formatted(opens, opens + 1) : ",";
                rows.append("s%d,%s,C%d,%s\n"
                        .formatted(
                                stop, at(stop % 6 * 3 + random.nextDouble(3), random.nextDouble(8)), stop % 6, window));
            }
            Town town = new Town(
                            api,
                            newDepotId(),
                            240,
                            ", \"capacity\": 13, \"break\": {\"minutes\": 20, \"windowStart\": \"09:30\", \"windowEnd\": \"10:30\"}")
                    .drivers("d1", "d2", "d3")
                    .stops(DAY, rows.toString());
            JsonNode first = town.commit(town.plan("adaptive")).ok();
            Map<String, List<String>> done = new HashMap<>();
            var actuals = new StringBuilder();
            for (JsonNode route : first.get("routes")) {
                String driver = route.get("driver").asString();
                List<String> stops = texts(route.get("stops"), "id");
                done.put(driver, stops.subList(0, random.nextInt(1, stops.size() + 1)));
                done.get(driver).forEach(stop -> actuals.append("%s,%s,\n".formatted(stop, driver)));
            }
            report(town, actuals.toString());

            JsonNode again = town.plan(DAY, "adaptive", REPLAN + ", \"improve\": " + (seed % 2 == 0));

            assertThat(again.get("violations")).as("seed %d", seed).isEmpty();
            assertThat(driverByStop(again).keySet())
                    .as("seed %d", seed)
                    .containsAll(driverByStop(first).keySet());
            done.forEach((driver, stops) ->
                    assertThat(texts(stopsOf(again, driver), "id")).startsWith(stops.toArray(String[]::new)));
        }
    }
}
