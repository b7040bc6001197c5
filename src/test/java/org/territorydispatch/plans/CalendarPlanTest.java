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
    void aDraftIsStaleWhileOneOfItsDriversHasAHoliday() {
        Town town = Town.settled(api, newDepotId());
        JsonNode draft = town.plan("adaptive");

        town.roster(withHolidayFor("d1"));

        town.commit(draft).problem(409, "\"d1\"", "taken off 2025-03-03", "basedOn", "presentDrivers");
        town.move(draft, "{\"cell\": \"E1\", \"driver\": \"d4\"}").problem(409, "taken off");
        assertThat(isStale(town, draft)).isTrue();
        assertThat(town.status(draft)).isEqualTo("draft");
        String basedOn = ", \"basedOn\": " + draft.get("id");
        JsonNode replan = town.plan(DAY, "adaptive", basedOn);
        JsonNode calledIn = town.plan(DAY, "adaptive", basedOn + ", \"presentDrivers\": [\"d1\"]");
        assertThat(driverByStop(town.commit(replan).ok())).containsEntry("N1a", "d4");
        assertThat(driverByStop(town.commit(calledIn).ok())).containsEntry("N1a", "d1");

        town.roster(withHolidayFor("d4"));

        town.commit(replan).problem(409, "\"d4\"");
        assertThat(isStale(town, draft)).isFalse();
        town.commit(draft).ok();
    }

    @Test
    void thePlanInForceCanStillBeChangedWhenItsDriverFallsSick() {
        Town town = Town.settled(api, newDepotId());
        JsonNode plan = town.commit(town.plan("adaptive")).ok();

        town.roster(withHolidayFor("d1"));

        assertThat(isStale(town, plan)).isFalse();
        JsonNode half =
                town.move(plan, "{\"cell\": \"N1\", \"driver\": \"d4\"}").ok();
        JsonNode whole =
                town.move(half, "{\"cell\": \"N2\", \"driver\": \"d4\"}").ok();
        assertThat(texts(half.get("warnings"), "code")).contains("off-duty");
        assertThat(texts(whole.get("warnings"), "code")).doesNotContain("off-duty");
        assertThat(driverByStop(town.commit(whole).ok())).doesNotContainValue("d1");
    }

    @Test
    void aLightDaySaysWhoIsNotNeeded() {
        Town town = Town.settled(api, newDepotId())
                .stops(DAY, Town.HEADER + "n,%s,N1\ne,%s,E1\n".formatted(at(1, 2), at(2, 1)));
        JsonNode plan = town.plan(DAY, "adaptive", ", \"consistency\": 0");

        assertThat(texts(plan.get("idleDrivers"), "reason")).containsExactly("not-needed", "no-stops");
        assertThat(plan.at("/idleDrivers/0/message").asString()).contains("minDrivers 2");
    }

    private static String withHolidayFor(String driver) {
        return "[{\"id\": \"d1\"}, {\"id\": \"d2\"}, {\"id\": \"d3\"}, {\"id\": \"d4\"}]"
                .replace(
                        driver + '"',
                        "%s\", \"absences\": [{\"from\": \"%s\", \"to\": \"%2$s\"}]".formatted(driver, DAY));
    }

    /** By the plan itself, with which the day's list must agree. */
    private boolean isStale(Town town, JsonNode plan) {
        JsonNode stale = api.get(town.pathOf(plan)).ok().get("stale");
        assertThat(api.get(town.plansOf(DAY)).ok().get("items"))
                .anyMatch(entry -> entry.get("id").equals(plan.get("id"))
                        && entry.get("stale").equals(stale));
        return stale.asBoolean();
    }
}
