package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
        assertThat(api.get(town.plansOf(Town.DAY)).ok().get("items")).hasSize(1);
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
        JsonNode covered = town.plan(Town.DAY, "adaptive", ", \"absentDrivers\": [\"d1\"]");
        JsonNode split =
                town.move(covered, "{\"stop\": \"N1a\", \"driver\": \"d2\"}").ok();

        assertThat(why(town, covered, "N1").at("/drivers/0/explanation").asString())
                .startsWith("\"d4\" has this cell because they cover for \"d1\", who is not on duty.");
        assertThat(Town.texts(why(town, covered, "N1").get("alternatives"), "driver"))
                .containsExactlyInAnyOrder("d2", "d3");
        assertThat(Town.texts(why(town, split, "N1").get("drivers"), "stops")).containsExactly("1", "2");
        assertThat(api.get(town.pathOf(covered) + "/why?cell=S9").status()).isEqualTo(404);

        town.stops(Town.DAY, Town.HEADER + "only,%s,N1\n".formatted(Town.at(0, 20)));
        assertThat(api.get(town.pathOf(covered) + "/why?cell=N1").status()).isEqualTo(409);
    }

    private JsonNode why(Town town, JsonNode plan, String cell) {
        return api.get(town.pathOf(plan) + "/why?cell=" + cell).ok();
    }

    private static double minutes(JsonNode plan) {
        return plan.at("/summary/durationMinutes").asDouble();
    }
}
