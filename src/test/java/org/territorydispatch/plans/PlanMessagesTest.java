package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.HEADER;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.texts;

import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** What a plan says is true, and in a dispatcher's words. */
class PlanMessagesTest extends ServiceTest {
    @Test
    void aBreakThatKeepsAStopOutIsNamed() {
        JsonNode plan = new Town(
                        api,
                        newDepotId(),
                        480,
                        ", \"break\": {\"minutes\": 30, \"windowStart\": \"12:00\", \"windowEnd\": \"12:45\"}")
                .drivers("d1")
                .stops(DAY, """
                        id,lat,lon,serviceMinutes,windowStart,windowEnd
                        timed,%s,90,11:30,11:40
                        long,%s,400,,
                        """.formatted(at(5, 0), at(5, 0)))
                .plan("adaptive");

        assertThat(texts(plan.get("unassigned"), "reason")).containsExactly("window-unreachable", "too-long");
        assertThat(texts(plan.get("unassigned"), "message"))
                .allSatisfy(message -> assertThat(message)
                        .contains("break of 30 minutes", "12:00")
                        .doesNotContain("shift"));
    }

    @Test
    void aStopThatNoOneDriverSuitsSaysWhatEachLacks() {
        Town town = new Town(api, newDepotId(), 480, "")
                .roster("""
                        [{"id": "d1", "name": "Small van", "capacity": 5},
                         {"id": "d2", "capacity": 50, "shiftMinutes": 60}]""")
                .stops(DAY, "id,lat,lon,size\nboth,%s,20\nnear,%s,20\n".formatted(at(50, 0), at(5, 0)));

        JsonNode left = town.plan(DAY, "adaptive", ", \"pins\": [{\"stop\": \"near\", \"driver\": \"d1\"}]")
                .get("unassigned");

        assertThat(texts(left, "reason")).containsExactly("no-driver-suits", "no-driver-suits");
        assertThat(texts(left, "message").get(0))
                .contains("No one driver has both", "size is 20", "at most 5,", "at most 60 minutes");
        assertThat(texts(left, "message").get(1)).contains("pinned to \"Small van\", whose van holds 5");
    }

    @Test
    void aDriverWithANameIsShownByIt() {
        Town town = Town.settled(api, newDepotId()).roster("""
                [{"id": "d1", "name": "North van"}, {"id": "d2", "name": "East van"}, {"id": "d3"},
                 {"id": "d4", "name": "Spare van"}]""");

        JsonNode plan = town.plan(DAY, "core", ", \"absentDrivers\": [\"d1\"]");
        JsonNode moved =
                town.move(plan, "{\"cell\": \"W1\", \"driver\": \"d2\"}").ok();

        assertThat(texts(plan.get("warnings"), "message"))
                .containsExactly("\"Spare van\" covers the core area of \"North van\", who is absent.");
        assertThat(moved.at("/violations/0/message").asString()).startsWith("\"East van\" is back");
        town.move(plan, "{\"cell\": \"W1\", \"driver\": \"d1\"}").problem(422, "North van");
    }

    @Test
    void aMoveKeepsTheWarningOfReleasedCoreCellsWhileItIsTrue() {
        Town town = Town.settled(api, newDepotId());
        var busy = new StringBuilder(HEADER + Town.districts());
        for (int stop = 0; stop < 8; stop++) {
            busy.append("more%d,%s,N%d\n".formatted(stop, at(0, 20), 1 + stop % 2));
        }
        JsonNode plan = town.stops(DAY, busy.toString()).plan("core");

        JsonNode moved =
                town.move(plan, "{\"cell\": \"E1\", \"driver\": \"d3\"}").ok();
        JsonNode back = town.move(moved, "{\"cell\": %s, \"driver\": \"d1\"}".formatted(plan.at("/releasedCells/0")))
                .ok();

        assertThat(texts(moved.get("warnings"), "code")).containsExactly("core-cells-released");
        assertThat(moved.get("warnings")).isEqualTo(plan.get("warnings"));
        assertThat(back.get("warnings")).isEmpty();
        assertThat(api.get(town.pathOf(plan) + "?format=JSON").ok()).isEqualTo(plan);
    }

    @Test
    void aPlanStoredWithoutItsReleasedCellsTakesThemFromItsWarning() {
        PlanView plan = StoredJson.read("""
                {"warnings": [{"code": "core-cells-released", "message":
                  "These core cells did not fit their driver's day and were given out: \\"N1\\", \\"a, b\\"."}]}""", PlanView.class);

        assertThat(plan.releasedCells()).containsExactly("N1", "a, b");
    }
}
