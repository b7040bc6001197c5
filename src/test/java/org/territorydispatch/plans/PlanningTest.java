package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.HEADER;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.texts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class PlanningTest extends ServiceTest {
    @EveryPolicy
    void driversKeepTheDistrictsTheyKnowAndTheSummarySaysWhatThatSaves(String policy) {
        Town town = Town.settled(api, newDepotId());
        JsonNode plan = town.plan(policy);

        assertThat(driverByStop(plan))
                .hasSize(18)
                .containsEntry("N1a", "d1")
                .containsEntry("E2c", "d2")
                .containsEntry("W1b", "d3");
        JsonNode summary = plan.get("summary");
        double minutes = summary.get("durationMinutes").asDouble();
        // Everyone is at the limit of 0.9, on 180 minutes of service and a minute for each kilometre.
        assertThat(minutes).isCloseTo(0.9 * (180 + summary.get("distanceKm").asDouble()), within(0.01));
        assertThat(summary.get("minutesSavedByFamiliarity").asDouble()).isCloseTo(minutes / 9, within(0.01));
        assertThat(summary.get("costMinutes").asDouble()).isCloseTo(minutes + 3 * 60, within(0.01));
        assertThat(summary.get("familiarShare").asDouble()).isEqualTo(1);
        assertThat(summary.get("coreDriverShare").asDouble()).isEqualTo(1);
        assertThat(plan.get("warnings")).isEmpty();
        assertThat(plan.get("status").asString()).isEqualTo("draft");
    }

    @Test
    void aPastDayIsPlannedAtTheLevelsThatHeldBeforeIt() {
        JsonNode plan = Town.settled(api, newDepotId()).plan("2025-02-25", "adaptive", "");

        assertThat(plan.findValues("level")).hasSize(18).allMatch(level -> level.asDouble() == 0.95);
    }

    @Test
    void aSeedAndIterationsGiveTheSamePlanInAnyRowOrder() {
        Town town = new Town(api, newDepotId(), 150, "").drivers("d1", "d2", "d3", "d4");
        JsonNode first = town.stops(DAY, HEADER + Town.districts()).plan("adaptive");
        List<String> rows = new ArrayList<>(Town.districts().lines().toList());
        Collections.reverse(rows);

        JsonNode second = town.stops(DAY, HEADER + String.join("\n", rows)).plan("adaptive");

        assertThat(second.get("routes")).isEqualTo(first.get("routes"));
    }

    @EveryPolicy
    void eachStopLeftOutHasItsTrueReason(String policy) {
        Town town = new Town(api, newDepotId(), 100, ", \"capacity\": 10")
                .drivers("d1")
                .withDesign();
        town.stops(DAY, """
                id,lat,lon,cell,serviceMinutes,size,windowStart,windowEnd,priority
                far,%s,A,,,,,
                long,%2$s,B,95,,,,
                large,%2$s,C,,11,,,
                early,%2$s,D,,,08:00,08:05,
                first,%2$s,E,60,,,,5
                second,%2$s,F,50,,,,
                """.formatted(at(60, 0), at(10, 0)));

        JsonNode plan = town.plan(policy);

        assertThat(driverByStop(plan)).containsOnlyKeys("first");
        assertThat(plan.get("summary").get("unassigned").asInt()).isEqualTo(5);
        assertLeftOut(plan, "far", "too-far", "round trip of 120 minutes");
        assertLeftOut(plan, "long", "too-long", "95 minutes");
        assertLeftOut(plan, "large", "too-large", "holds 10");
        assertLeftOut(plan, "early", "window-unreachable", "between 08:00 and 08:05");
        assertLeftOut(plan, "second", "no-driver-free", "Add a driver");
    }

    @EveryPolicy
    void aCellTooLargeForOneShiftIsSplitAndSaysSo(String policy) {
        Town town =
                new Town(api, newDepotId(), 60, "").drivers("d1", "d2", "d3").withDesign();
        var table = new StringBuilder(HEADER);
        for (int stop = 0; stop < 8; stop++) {
            table.append("s%d,%s,big\n".formatted(stop, at(2, 0)));
        }

        JsonNode plan = town.stops(DAY, table.toString()).plan(policy);

        assertThat(plan.get("routes")).hasSize(2);
        assertThat(plan.get("splitCells").toString()).isEqualTo("[\"big\"]");
        assertThat(texts(plan.get("warnings"), "code")).containsExactly("split-cells");
    }

    @Test
    void anEmptyDayAndADayWithoutCellsArePlannedWithAWarning() {
        Town town = new Town(api, newDepotId(), 150, "").drivers("d1");
        JsonNode empty = api.get(
                        api.await(api.post(town.plansOf(DAY)).expect(202).json())
                                .get("result")
                                .asString())
                .ok();
        assertThat(empty.get("routes")).isEmpty();
        assertThat(texts(empty.get("warnings"), "code")).containsExactly("no-stops");
        town.commit(empty).ok();

        JsonNode plan = town.stops(DAY, "id,lat,lon\ns1," + at(3, 4)).plan("adaptive");
        assertThat(plan.get("summary").get("durationMinutes").asDouble()).isCloseTo(5 + 10 + 5, within(0.01));
        assertThat(texts(plan.get("warnings"), "code")).containsExactly("no-cells");
        town.commit(plan).ok();
        assertThat(town.levels()).isEmpty();
    }

    @Test
    void whatCannotBePlannedIsRefusedBeforeAJobStarts() {
        Town town = new Town(api, newDepotId(), 150, "").stops(DAY, HEADER + Town.districts());
        town.ask("{}").problem(409, "no drivers");
        town.drivers("d1");
        town.ask("{\"absentDrivers\": [\"d1\"]}").problem(409, "absent");
        town.ask("{\"policy\": \"core\"}").problem(409, "active design");
        town.ask("{\"policy\": \"all-familiar\"}").problem(422, "policy", "no-core");
        town.ask("{\"absentDrivers\": [\"d9\"]}").problem(422, "absentDrivers[0]", "\"d9\"");
        town.ask("{\"timeLimitSeconds\": -1}").problem(422, "timeLimitSeconds");
        town.ask("{\"timeLimitSeconds\": 1e9}").problem(422, "DISPATCH_LIMITS_TIME_LIMIT_SECONDS");
        town.ask("{\"iterations\": 1.5}").problem(422, "iterations");
        town.ask("{\"iterations\": 1000000000000}").problem(422, "DISPATCH_LIMITS_ITERATIONS");
        town.ask("{\"consistency\": 2}").problem(422, "consistency");
        town.ask("{\"basedOn\": \"committed\"}").problem(422, "basedOn");
        api.post("/depots/nowhere/days/" + DAY + "/plans", "{}").problem(404, "nowhere");
        assertThat(api.get(town.path + "/plans").ok().get("total").asInt()).isZero();
    }

    @Test
    void aSearchThatIsFinishedEarlyKeepsItsBestPlan() {
        Town town = Town.settled(api, newDepotId());
        JsonNode job = town.ask("{\"timeLimitSeconds\": 3000, \"consistency\": 0.9}")
                .expect(202)
                .json();

        api.post("/jobs/%s/finish".formatted(job.get("id").asString())).ok();

        JsonNode plan = api.get(api.await(job).get("result").asString()).ok();
        assertThat(driverByStop(plan)).hasSize(18);
        assertThat(plan.get("origin").get("consistency").asDouble()).isEqualTo(0.9);
        assertThat(api.root("/actuator/prometheus").text())
                .contains("dispatch_plans_made_total", "dispatch_plans_search_seconds");
    }

    @Test
    void preparationComesOutOfTheTimeLimit() {
        var nanos = new AtomicLong(2_000_000_000L);
        Budget budget = new SearchEffort(null, null, false).budget(1000, 0, nanos::get, 1);

        nanos.set(4_900_000_000L);
        assertThat(budget.timeUsed().getAsDouble()).isLessThan(1);
        nanos.set(5_000_000_000L);
        assertThat(budget.timeUsed().getAsDouble()).isGreaterThan(1);
    }

    @EveryPolicy
    void aDaysOwnMatrixGivesOneWayTimesAndStopsWithoutARoad(String policy) {
        Town town = new Town(api, newDepotId(), 100, "").drivers("d1").withDesign();
        town.stops(DAY, HEADER + "a,%1$s,A\nb,%1$s,B\nisland,%1$s,C".formatted(at(1, 0)));
        api.put(town.path + "/days/" + DAY + "/matrix", """
                {"stops": ["a", "b", "island"],
                 "minutes": [[0, 9, 1, null], [3, 0, 9, null], [9, 2, 0, null], [null, null, null, 0]]}""").ok();

        JsonNode plan = town.plan(policy);

        assertThat(texts(plan.get("routes").get(0).get("stops"), "id")).containsExactly("b", "a");
        assertThat(plan.get("summary").get("durationMinutes").asDouble()).isEqualTo(1 + 10 + 2 + 10 + 3);
        assertLeftOut(plan, "island", "no-road", "No road");
        JsonNode forced =
                town.move(plan, "{\"stop\": \"island\", \"driver\": \"d1\"}").ok();
        assertThat(texts(forced.get("violations"), "code")).containsExactly("no-road", "no-road");
        assertThat(forced.get("unassigned")).isEmpty();
    }

    private static void assertLeftOut(JsonNode plan, String stop, String reason, String phrase) {
        JsonNode entry =
                plan.get("unassigned").get(texts(plan.get("unassigned"), "id").indexOf(stop));
        assertThat(entry.get("reason").asString()).as(stop).isEqualTo(reason);
        assertThat(entry.get("message").asString()).contains(phrase);
    }
}
