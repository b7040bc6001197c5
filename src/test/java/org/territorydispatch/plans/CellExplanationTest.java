package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.plans.Town.DAY;

import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class CellExplanationTest extends ServiceTest {
    @Test
    void anOwnersCellIsExplainedAndEachAlternativeCostsWhatItsMoveDoes() {
        Town town = Town.settled(api, newDepotId());
        JsonNode plan = town.plan("adaptive");

        JsonNode why = why(town, plan, "N1");

        assertThat(why.get("owner").asString()).isEqualTo("d1");
        assertThat(why.at("/drivers/0/reason").asString()).isEqualTo("owner");
        assertThat(why.at("/drivers/0/explanation").asString())
                .isEqualTo("\"d1\" has this cell because it is in their core area. They served it on 5 of its last 5"
                        + " days, and need 10% less time there than a stranger.");
        assertThat(Town.texts(why.get("alternatives"), "driver")).hasSize(3).startsWith("d4");
        assertThat(Town.texts(why.get("alternatives"), "fits")).containsExactly("true", "false", "false");
        assertThat(api.get(town.plansOf(DAY)).ok().get("items")).hasSize(1);
        for (JsonNode other : why.get("alternatives")) {
            JsonNode moved = town.move(plan, "{\"cell\": \"N1\", \"driver\": %s}".formatted(other.get("driver")))
                    .ok();
            assertThat(other.get("extraMinutes").asDouble())
                    .isPositive()
                    .isCloseTo(minutes(moved) - minutes(plan), within(0.01));
            assertThat(why(town, moved, "N1").at("/drivers/0/explanation").asString())
                    .contains(
                            "a dispatcher pinned or moved it", "core area of \"d1\", and giving it to them would save");
        }
    }

    @Test
    void aCoverASplitCellAndAnUnknownCellAreEachNamed() {
        Town town = Town.settled(api, newDepotId());
        JsonNode covered = town.plan(DAY, "adaptive", ", \"absentDrivers\": [\"d1\"]");
        JsonNode split =
                town.move(covered, "{\"stop\": \"N1a\", \"driver\": \"d2\"}").ok();

        assertThat(why(town, covered, "N1").at("/drivers/0/explanation").asString())
                .startsWith("\"d4\" has this cell because they cover for \"d1\", who is not on duty.");
        assertThat(Town.texts(why(town, covered, "N1").get("alternatives"), "driver"))
                .containsExactlyInAnyOrder("d2", "d3");
        assertThat(Town.texts(why(town, split, "N1").get("drivers"), "stops")).containsExactly("1", "2");
        assertThat(api.get(town.pathOf(covered) + "/why?cell=S9").status()).isEqualTo(404);

        town.stops(DAY, Town.HEADER + "only,%s,N1\n".formatted(Town.at(0, 20)));
        assertThat(api.get(town.pathOf(covered) + "/why?cell=N1").status()).isEqualTo(409);
    }

    @Test
    void aDispatchersRoutesPinsAndEarlierPlanAreNamed() {
        Town town = Town.settled(api, newDepotId());
        JsonNode own = town.evaluate("[{\"driver\": \"d4\", \"stops\": [\"N1a\", \"N1b\", \"N1c\"]}]")
                .ok();
        JsonNode byCell = town.plan(DAY, "adaptive", ", \"pins\": [{\"cell\": \"N1\", \"driver\": \"d4\"}]");
        JsonNode byStop = town.plan(DAY, "adaptive", ", \"pins\": [{\"stop\": \"N1b\", \"driver\": \"d4\"}]");
        JsonNode replan = town.plan(DAY, "no-core", ", \"pins\": [], \"basedOn\": " + byCell.get("id"));

        assertThat(answer(town, own, "N1"))
                .isEqualTo(
                        "given: \"d4\" has this cell because a dispatcher gave these routes. They have not served it lately.");
        assertThat(answer(town, byCell, "N1")).startsWith("pinned: \"d4\" has this cell because a dispatcher pinned");
        assertThat(answer(town, byStop, "N1")).startsWith("pinned: \"d4\"");
        assertThat(answer(town, replan, "N1"))
                .startsWith(
                        "earlier-plan: \"d4\" has this cell because they had it in the plan that this one is based on.")
                .endsWith("It is in the core area of \"d1\", but this plan does not keep to core areas.");
    }

    @Test
    void aCellIsDoneOnlyForTheDriverWhoServedIt() {
        Town town = Town.settled(api, newDepotId());
        town.commit(town.plan(DAY, "adaptive", ", \"pins\": [{\"cell\": \"N1\", \"driver\": \"d1\"}]"))
                .ok();
        JsonNode assumed = town.replan("adaptive", "10:30", "");
        assertThat(answer(town, assumed, "E1")).startsWith("done: \"d2\"");

        town.report("N1a,d1,,delivered\nN1b,d1,,delivered\nN1c,d1,,failed\n");
        JsonNode replan = town.plan(DAY, "adaptive", ", \"basedOn\": \"committed\"");
        town.report("E1a,d4,,delivered\nE1b,d4,,delivered\nE1c,d4,,delivered\n");

        assertThat(answer(town, replan, "N1"))
                .startsWith("done: \"d1\" has this cell because they have served it already.");
        assertThat(why(town, replan, "N1").get("alternatives")).isEmpty();
        assertThat(answer(town, replan, "E1")).startsWith("owner: \"d2\"");
    }

    @Test
    void theReliefDriverIsToldFromACover() {
        Town town = Town.settled(api, newDepotId()).roster("""
                [{"id": "d1", "workdays": ["tue", "wed", "thu", "fri"]}, {"id": "d2"}, {"id": "d3"}, {"id": "d4"}, {"id": "d5"}]""");
        String relief = api.result(
                        town.path + "/designs", "{\"basedOn\": \"active\", \"activate\": true, \"flexZoneShare\": 0}")
                .get("coreAreas")
                .valueStream()
                .filter(area -> area.get("driver").asString().equals("d1"))
                .findFirst()
                .orElseThrow()
                .at("/relief/0/driver")
                .toString();

        assertThat(answer(town, town.plan("adaptive"), "N1"))
                .isEqualTo(
                        "relief: " + relief
                                + " has this cell because they are the relief driver for \"d1\", who is not on duty. They have not served it lately.");
        assertThat(answer(town, town.plan(DAY, "adaptive", ", \"absentDrivers\": [%s]".formatted(relief)), "N1"))
                .startsWith("cover: ")
                .contains("they cover for \"d1\"");
    }

    @Test
    void withoutADesignACellGoesByHabitOrElseByFamiliarityOrItsRoute() {
        Town town = new Town(api, newDepotId(), 130, "").drivers("d1", "d2");
        String known = "a,%s,A\n".formatted(Town.at(0, 20));
        api.csv("POST", town.path + "/history", "date,driver," + Town.HEADER + "2025-02-28,d2," + known)
                .ok();
        town.stops(DAY, Town.HEADER + known + "b,%s,B\n".formatted(Town.at(1, 20)));
        JsonNode plan = town.plan("adaptive");
        String experience = " They served it on its one recent day, and need 5% less time there than a stranger.";

        assertThat(answer(town, plan, "A"))
                .isEqualTo("usual-driver: \"d2\" has this cell because nobody has served it more often lately."
                        + experience);
        assertThat(answer(town, town.plan(DAY, "adaptive", ", \"consistency\": 0"), "A"))
                .isEqualTo("familiar: \"d2\" has this cell because they know it, and it suits their route today."
                        + experience);
        assertThat(answer(town, plan, "B"))
                .isEqualTo(
                        "suits-route: \"d2\" has this cell because it suits their route today. They have not served it lately.");
    }

    @Test
    void aFlexZoneCellGoesToTheDriverWhomTheDesignExpects() {
        Town town = new Town(api, newDepotId(), 150, "").drivers("d1", "d2", "d3");
        String stops = Town.districts() + "F1a,%s,F1\n".formatted(Town.at(0, 5));
        api.csv("POST", town.path + "/history", "date," + Town.HEADER + stops.replaceAll("(?m)^", "2025-02-28,"))
                .ok();
        api.result(town.path + "/designs", "{\"flexZoneShare\": 0.1}");
        JsonNode plan = town.stops(DAY, Town.HEADER + stops).plan("adaptive");

        assertThat(why(town, plan, "F1").get("owner").isNull()).isTrue();
        assertThat(answer(town, plan, "F1"))
                .startsWith("expected: \"%s\" has this cell because the design expects it on their route."
                        .formatted(Town.driverByStop(plan).get("N1a")));
    }

    @Test
    void anOwnerWithPartOfTheCellIsNotOfferedItAsIfTheyWereSomeoneElse() {
        Town town = Town.settled(api, newDepotId());
        JsonNode split = town.move(town.plan("adaptive"), "{\"stop\": \"N1a\", \"driver\": \"d4\"}")
                .ok();

        assertThat(answer(town, split, "N1"))
                .startsWith("pinned: \"d1\" has part of this cell")
                .endsWith("than a stranger.");
    }

    @Test
    void aPlanIsStillExplainedOnceOneOfItsDriversHasLeft() {
        Town town = Town.settled(api, newDepotId());
        JsonNode plan = town.commit(town.plan("adaptive")).ok();

        town.drivers("d1", "d2", "d4");

        assertThat(answer(town, plan, "N1")).startsWith("owner: \"d1\"");
        assertThat(why(town, plan, "N1").get("alternatives")).isEmpty();
    }

    /** The reason and the explanation for the cell's first driver. */
    private String answer(Town town, JsonNode plan, String cell) {
        JsonNode driver = why(town, plan, cell).at("/drivers/0");
        return driver.get("reason").asString() + ": "
                + driver.get("explanation").asString();
    }

    private JsonNode why(Town town, JsonNode plan, String cell) {
        return api.get(town.pathOf(plan) + "/why?cell=" + cell).ok();
    }

    private static double minutes(JsonNode plan) {
        return plan.at("/summary/durationMinutes").asDouble();
    }
}
