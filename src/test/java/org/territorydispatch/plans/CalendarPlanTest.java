package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.texts;

import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** Plans follow the drivers' calendars, and say why an owner has no route. The day is a Monday. */
class CalendarPlanTest extends ServiceTest {
    private static final String ROSTER = """
            [{"id": "d1", "workdays": ["tue", "wed"]}, {"id": "d2", "absences": [{"from": "2025-03-03", "to": "2025-03-03"}]},
             {"id": "d3"}, {"id": "d4"}, {"id": "d5", "firstDay": "2025-03-04"}, {"id": "d6"}]""";

    @EveryPolicy
    void onlyThoseOnDutyDriveUnlessThePlanNamesThem(String policy) {
        Town town = Town.settled(api, newDepotId()).roster(ROSTER);
        JsonNode plan = town.plan(policy);
        JsonNode extra = town.commit(town.plan(DAY, policy, ", \"presentDrivers\": [\"d1\"]"))
                .ok();

        assertThat(texts(plan.get("routes"), "driver")).containsExactly("d3", "d4", "d6");
        assertThat(texts(plan.get("idleDrivers"), "reason")).containsExactly("off-duty", "off-duty");
        assertThat(plan.at("/idleDrivers/0/message").asString()).startsWith("\"d1\" does not work on Mondays");
        assertThat(driverByStop(extra)).containsEntry("N1a", "d1");
        assertThat(driverByStop(town.plan(DAY, policy, ", \"basedOn\": \"committed\"")))
                .containsEntry("N1a", "d1");
        assertThat(driverByStop(town.plan(DAY, policy, ", \"basedOn\": \"committed\", \"absentDrivers\": [\"d1\"]")))
                .doesNotContainValue("d1");
    }

    @Test
    void aDriverWhoIsOffGetsNoPinButMayHaveADispatchersRoute() {
        Town town = Town.settled(api, newDepotId()).roster(ROSTER);
        JsonNode own =
                town.evaluate("[{\"driver\": \"d1\", \"stops\": [\"N1a\"]}]").ok();

        town.ask("{\"pins\": [{\"cell\": \"N1\", \"driver\": \"d5\"}]}")
                .problem(422, "not employed on 2025-03-03", "presentDrivers");
        town.ask("{\"presentDrivers\": [\"d1\"], \"absentDrivers\": [\"d1\"]}").problem(422, "one of the two lists");
        assertThat(texts(own.get("warnings"), "code")).contains("off-duty");
        assertThat(own.at("/origin/presentDrivers").toString()).isEqualTo("[\"d1\"]");
        town.roster("[{\"id\": \"d1\", \"lastDay\": \"2025-03-02\"}]").ask("{}").problem(409, "By their calendars");
    }

    @Test
    void aLightDaySaysWhoIsNotNeeded() {
        Town town = Town.settled(api, newDepotId())
                .stops(DAY, Town.HEADER + "n,%s,N1\ne,%s,E1\n".formatted(at(1, 2), at(2, 1)));
        JsonNode plan = town.plan(DAY, "adaptive", ", \"consistency\": 0");

        assertThat(texts(plan.get("idleDrivers"), "reason")).containsExactly("not-needed", "no-stops");
        assertThat(plan.at("/idleDrivers/0/message").asString()).contains("minDrivers 2");
    }
}
