package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.HEADER;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.texts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class DispatcherTest extends ServiceTest {
    @EveryPolicy
    void pinsHoldAndMaySplitACell(String policy) {
        String pins = """
                , "pins": [{"cell": "N1", "driver": "d4"}, {"stop": "E1a", "driver": "d1"}, {"stop": "E1b", "driver": "d2"}]""";

        JsonNode plan = Town.settled(api, newDepotId()).plan(DAY, policy, pins);

        assertThat(driverByStop(plan))
                .hasSize(18)
                .containsAllEntriesOf(Map.of("N1a", "d4", "N1b", "d4", "N1c", "d4", "E1a", "d1", "E1b", "d2"));
        assertThat(plan.get("splitCells").toString()).isEqualTo("[\"E1\"]");
    }

    @Test
    void pinsThatConflictOrNameTheUnknownAreRefused() {
        Town town = unsettled();
        String cellToFirst = "{\"cell\": \"N1\", \"driver\": \"d1\"}";
        String stopToSecond = "{\"stop\": \"N1a\", \"driver\": \"d2\"}";

        pinning(town, cellToFirst + ", {\"cell\": \"N1\", \"driver\": \"d2\"}")
                .problem(422, "pins[0]", "pins[1]", "\"N1\"", "\"d1\"", "\"d2\"");
        pinning(town, stopToSecond + ", {\"stop\": \"N1a\", \"driver\": \"d1\"}")
                .problem(422, "pins[0]", "pins[1]", "\"N1a\"");
        pinning(town, stopToSecond + "," + cellToFirst).problem(422, "pins[0]", "pins[1]", "\"N1a\"", "\"N1\"");
        pinning(town, "{\"cell\": \"Z\", \"driver\": \"d1\"}").problem(422, "pins[0].cell", "\"Z\"");
        pinning(town, "{\"stop\": \"z\", \"driver\": \"d9\"}").problem(422, "pins[0].stop", "pins[0].driver", "\"d9\"");
        pinning(town, "{\"cell\": \"N1\", \"stop\": \"N1a\", \"driver\": \"d1\"}")
                .problem(422, "only one");
        pinning(town, "{}").problem(422, "pins[0].cell", "pins[0].driver");
        town.ask("{\"absentDrivers\": [\"d1\"], \"pins\": [%s]}".formatted(cellToFirst))
                .problem(422, "pins[0].driver", "absentDrivers");
    }

    @Test
    void aPlansOwnRoutesAreEvaluatedAtItsFigures() {
        Town town = Town.settled(api, newDepotId());
        JsonNode plan = town.plan("adaptive");
        List<EvaluateRequest.OwnRoute> routes = new ArrayList<>();
        plan.get("routes")
                .forEach(route -> routes.add(new EvaluateRequest.OwnRoute(
                        route.get("driver").asString(), texts(route.get("stops"), "id"), null)));

        JsonNode evaluated = api.post(town.plansOf(DAY) + "/evaluate", new EvaluateRequest(routes))
                .ok();

        assertThat(evaluated.get("routes")).isEqualTo(plan.get("routes"));
        assertThat(evaluated.get("summary")).isEqualTo(plan.get("summary"));
        assertThat(evaluated.get("violations")).isEmpty();
    }

    @Test
    void ownRoutesKeepTheirOrderListWhatTheyPassAndCanBeCommitted() {
        Town town = new Town(api, newDepotId(), 50, ", \"capacity\": 1").drivers("d1", "d2");
        town.stops(DAY, "id,lat,lon,cell,windowEnd\na,%1$s,A,\nb,%1$s,A,08:25\nc,%1$s,C,".formatted(at(20, 0)));

        JsonNode plan = town.evaluate(
                        "[{\"driver\": \"d1\", \"stops\": [\"a\", \"b\"]}, {\"driver\": \"d2\", \"stops\": []}]")
                .ok();

        assertThat(texts(plan.get("routes"), "driver")).containsExactly("d1");
        assertThat(texts(plan.get("violations"), "message"))
                .containsExactlyInAnyOrder(
                        "\"d1\" starts at stop \"b\" 5 minutes after its window closes.",
                        "\"d1\" is back 10 minutes after the shift and any overtime allowed.",
                        "\"d1\" carries 2, which is 1 more than the van holds.");
        assertThat(texts(plan.get("unassigned"), "reason")).containsExactly("not-routed");
        assertThat(town.commit(plan).ok().get("violations")).isEqualTo(plan.get("violations"));
        assertThat(town.levels()).isEqualTo(Map.of("A/d1", 0.95));
    }

    @Test
    void ownRoutesThatCannotBeDrivenAreRefused() {
        Town town = unsettled();

        town.evaluate("[{\"driver\": \"d9\", \"stops\": [\"N1a\", \"gone\"]}]")
                .problem(422, "\"d9\" is not on the roster", "position 2", "\"gone\"");
        town.evaluate("[{\"driver\": \"d1\", \"stops\": [\"N1a\"]}, {\"driver\": \"d1\", \"stops\": [\"N1a\"]}]")
                .problem(422, "two routes", "List it once");
        town.evaluate("[{\"stops\": []}, {\"driver\": \"d1\"}]").problem(422, "routes[0].driver", "routes[1].stops");
        town.evaluate("null").problem(422, "routes");
        assertThat(api.get(town.plansOf(DAY)).ok().get("items")).isEmpty();
    }

    @EveryPolicy
    void aReplanKeepsItsTermsAndListsWhatChanged(String policy) {
        Town town = Town.settled(api, newDepotId());
        String terms = """
                , "absentDrivers": ["d3"], "pins": [{"stop": "N1a", "driver": "d1"}, {"cell": "E1", "driver": "d2"}]""";
        JsonNode first = town.commit(town.plan(DAY, policy, terms)).ok();
        town.stops(DAY, HEADER + Town.districts().replace("N1a", "new"));

        JsonNode second = api.result(town.plansOf(DAY), "{\"basedOn\": \"committed\", \"iterations\": 2000}");

        assertThat(second.get("changes").get("moved")).isEmpty();
        assertThat(second.get("changes").get("added").toString()).isEqualTo("[\"new\"]");
        assertThat(second.get("changes").get("removed").toString()).isEqualTo("[\"N1a\"]");
        JsonNode origin = second.get("origin");
        assertThat(origin.get("basedOn")).isEqualTo(first.get("id"));
        assertThat(origin.get("policy").asString()).isEqualTo(policy);
        assertThat(origin.get("pins").toString()).isEqualTo("[{\"cell\":\"E1\",\"driver\":\"d2\"}]");
        assertThat(driverByStop(second)).doesNotContainValue("d3");

        JsonNode third = town.plan(DAY, policy, ", \"absentDrivers\": [\"d2\"], \"basedOn\": " + second.get("id"));
        assertThat(texts(third.get("changes").get("moved"), "id"))
                .contains("E1a", "E1b", "E1c", "E2a", "E2b", "E2c")
                .doesNotContain("N2a");
    }

    @EveryPolicy
    void aMovedCellIsPricedAtOnceAndStaysMovedInAReplan(String policy) {
        Town town = Town.settled(api, newDepotId());
        JsonNode plan = town.plan(policy);

        JsonNode moved = town.move(plan, "{\"cell\": \"N2\", \"driver\": \"d4\"}")
                .expect(201)
                .json();

        JsonNode changes = moved.get("changes");
        assertThat(texts(changes.get("moved"), "id")).containsExactly("N2a", "N2b", "N2c");
        assertThat(texts(changes.get("moved"), "from")).containsOnly("d1");
        assertThat(texts(changes.get("moved"), "to")).containsOnly("d4");
        // Another driver, another 40 km, and 30 minutes of service at 1 in place of 0.9.
        assertThat(changes.get("costMinutes").asDouble()).isCloseTo(60 + 40 + 3, within(1.0));
        assertThat(moved.get("violations")).isEmpty();
        assertThat(api.get(town.pathOf(plan)).ok()).isEqualTo(plan);
        assertThat(driverByStop(town.plan(DAY, policy, ", \"basedOn\": " + moved.get("id"))))
                .containsEntry("N2a", "d4");
    }

    @Test
    void aMoveThatOverfillsARouteIsMadeAndReported() {
        Town town = Town.settled(api, newDepotId());
        JsonNode plan = town.plan("adaptive");

        JsonNode overfull =
                town.move(plan, "{\"cell\": \"E1\", \"driver\": \"d3\"}").ok();
        assertThat(texts(overfull.get("violations"), "code")).containsExactly("shift");
        assertThat(driverByStop(overfull)).hasSize(18).containsEntry("E1b", "d3");

        JsonNode split =
                town.move(overfull, "{\"stop\": \"E1a\", \"driver\": \"d2\"}").ok();
        assertThat(split.get("splitCells").toString()).isEqualTo("[\"E1\"]");
        assertThat(texts(split.get("origin").get("pins"), "stop")).containsExactlyInAnyOrder("E1a", "E1b", "E1c");
        town.move(plan, "{\"cell\": \"Z\", \"driver\": \"d9\"}").problem(422, "cell: \"Z\"", "driver: \"d9\"");
        town.drivers("d1", "d2")
                .move(plan, "{\"cell\": \"E1\", \"driver\": \"d1\"}")
                .problem(409, "\"d3\"", "left the roster");
    }

    private Town unsettled() {
        return new Town(api, newDepotId(), 150, "").drivers("d1", "d2").stops(DAY, HEADER + Town.districts());
    }

    private static Response pinning(Town town, String pins) {
        return town.ask("{\"pins\": [%s]}".formatted(pins));
    }
}
