package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.HEADER;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.texts;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class CommitTest extends ServiceTest {
    private static final String ONE_STOP = HEADER + "s1," + at(5, 0) + ",A";

    @Autowired
    private JdbcTemplate jdbc;

    @Autowired
    private PlanStore store;

    @Test
    void aDayCountsOnceWhicheverPlansAreCommitted() {
        Town town = town();
        JsonNode first = servedBy(town, "d1");
        JsonNode second = servedBy(town, "d2");

        JsonNode committed = town.commit(first).ok();
        assertThat(town.commit(first).ok()).isEqualTo(committed);
        assertThat(town.levels()).isEqualTo(Map.of("A/d1", 0.95));

        town.commit(second).ok();
        assertThat(town.status(first)).isEqualTo("superseded");
        assertThat(town.levels()).isEqualTo(Map.of("A/d2", 0.95));

        town.commit(first).ok();
        assertThat(town.status(second)).isEqualTo("superseded");
        assertThat(town.levels()).isEqualTo(Map.of("A/d1", 0.95));
    }

    @Test
    void ofCommitsAtTheSameMomentOneWins() {
        Town town = town();
        List<JsonNode> plans =
                List.of(servedBy(town, "d1"), servedBy(town, "d2"), servedBy(town, "d1"), servedBy(town, "d2"));

        plans.stream()
                .map(plan -> CompletableFuture.supplyAsync(() -> town.commit(plan), task -> new Thread(task).start()))
                .toList()
                .forEach(answer -> answer.join().ok());

        List<JsonNode> winners = plans.stream()
                .filter(plan -> town.status(plan).equals("committed"))
                .toList();
        assertThat(winners).hasSize(1);
        assertThat(town.levels())
                .isEqualTo(Map.of("A/" + driverByStop(winners.get(0)).get("s1"), 0.95));
    }

    @Test
    void onlyARealChangeOfStopsMakesAPlanStale() {
        Town town = town();
        JsonNode plan = servedBy(town, "d1");
        town.stops(DAY, ONE_STOP);
        assertThat(api.get(town.pathOf(plan)).ok()).isEqualTo(plan);

        town.stops(DAY, ONE_STOP + "\ns2," + at(6, 0) + ",A");

        assertThat(api.get(town.pathOf(plan)).ok().get("stale").asBoolean()).isTrue();
        town.commit(plan).problem(409, "have changed", "basedOn");
        town.move(plan, "{\"cell\": \"A\", \"driver\": \"d2\"}").problem(409, "have changed");
        assertThat(town.status(plan)).isEqualTo("draft");
        assertThat(town.levels()).isEmpty();
    }

    @Test
    void historySupersedesACommittedPlan() {
        Town town = town();
        JsonNode plan = town.commit(servedBy(town, "d1")).ok();

        api.csv("POST", town.path + "/history", "date,driver," + HEADER + DAY + ",d2,s1," + at(5, 0) + ",A")
                .ok();

        assertThat(town.status(plan)).isEqualTo("superseded");
        assertThat(town.levels()).isEqualTo(Map.of("A/d2", 0.95));
    }

    @Test
    void plansAreListedNewestFirstAndBelongToTheirDepot() {
        Town town = town();
        String older = town.commit(servedBy(town, "d1")).ok().get("id").asString();
        String newer = servedBy(town, "d2").get("id").asString();

        assertThat(texts(api.get(town.plansOf(DAY)).ok().get("items"), "id")).containsExactly(newer, older);
        JsonNode page = api.get(town.path + "/plans?size=1&page=1").ok();
        assertThat(texts(page.get("items"), "id")).containsExactly(older);
        assertThat(page.get("total").asInt()).isEqualTo(2);
        assertThat(texts(api.get(town.path + "/plans?status=draft").ok().get("items"), "id"))
                .containsExactly(newer);
        assertThat(api.get(town.path + "/plans?date=2025-03-04").ok().get("items"))
                .isEmpty();
        api.get(town.path + "/plans?status=done").problem(422, "\"done\"");
        api.get(town().path + "/plans/" + older).problem(404, older);
        api.get(town.path + "/plans/not-an-id").problem(404, "not-an-id");
    }

    @Test
    void draftsCanBeDeletedAndOldOnesAreClearedButACommittedPlanStays() {
        Town town = town();
        JsonNode committed = town.commit(servedBy(town, "d1")).ok();
        JsonNode old = servedBy(town, "d2");
        JsonNode fresh = servedBy(town, "d2");
        for (JsonNode plan : List.of(committed, old)) {
            jdbc.update(
                    "update plan set created_at = now() - interval '1 year' where id = ?",
                    UUID.fromString(plan.get("id").asString()));
        }

        store.clearOldDrafts();

        api.get(town.pathOf(old)).expect(404);
        api.delete(town.pathOf(fresh)).expect(204);
        api.delete(town.pathOf(committed)).problem(409, "committed");
        assertThat(api.get(town.plansOf(DAY)).ok().get("items")).hasSize(1);
    }

    @Test
    void theReportSumsTheCommittedDays() {
        Town town = town();
        List<String> drivers = List.of("d1", "d1", "d2", "d1");
        for (int day = 0; day < drivers.size(); day++) {
            String date = "2025-03-0" + (day + 3);
            town.stops(date, ONE_STOP);
            town.commit(api.post(
                                    town.plansOf(date) + "/evaluate",
                                    "{\"routes\": %s}".formatted(route(drivers.get(day))))
                            .ok())
                    .ok();
        }

        JsonNode whole = api.get(town.path + "/plans/report").ok();
        assertThat(whole.get("consistency").asDouble()).isEqualTo(0.75);
        assertThat(whole.get("familiarShare").asDouble()).isEqualTo(0.5);
        JsonNode start = api.get(town.path + "/plans/report?to=2025-03-04").ok();
        assertThat(texts(start.get("days"), "date")).containsExactly("2025-03-03", "2025-03-04");
        assertThat(start.get("consistency").asDouble()).isEqualTo(1);
        // A round of 20 minutes, driven once as a stranger and once at 0.95.
        assertThat(start.get("minutesSavedByFamiliarity").asDouble()).isCloseTo(1, within(0.01));
        api.get(town.path + "/plans/report?from=2025-03-04&to=2025-03-03").problem(422, "before");
    }

    @Test
    void actualsOutrankAPlanAndLeaveItFresh() {
        Town town = town();
        JsonNode plan = servedBy(town, "d1");
        api.put(town.path + "/days/" + DAY + "/actuals", "[{\"id\": \"s1\", \"driver\": \"d2\"}]")
                .ok();

        town.commit(plan).ok();

        assertThat(town.levels()).isEqualTo(Map.of("A/d2", 0.95));
    }

    private Town town() {
        return new Town(api, newDepotId(), 150, "").drivers("d1", "d2").stops(DAY, ONE_STOP);
    }

    private static JsonNode servedBy(Town town, String driver) {
        return town.evaluate(route(driver)).ok();
    }

    private static String route(String driver) {
        return "[{\"driver\": \"%s\", \"stops\": [\"s1\"]}]".formatted(driver);
    }
}
