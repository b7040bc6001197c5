package org.territorydispatch.simulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.simulation.GeneratedDepot;
import org.territorydispatch.engine.simulation.Layout;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class SimulationsApiTest extends ServiceTest {
    private static final String PATH = "/simulations";
    private static final String LONG_STUDY =
            "{\"generate\": {\"customers\": 40, \"days\": 300}, \"runs\": [{}], \"secondsPerDay\": 60}";
    private static final LocalDate FIRST = LocalDate.of(2025, 2, 24);
    private static final List<List<Stop>> DAYS = new GeneratedDepot(150, Layout.RC, 1).days(0, 6);

    @Test
    void aGeneratedDepotGivesSixRunsAndTheSameOnesAgain() {
        String request =
                "{\"generate\": {\"customers\": 120, \"layout\": \"c\", \"days\": 4}, \"iterationsPerDay\": 200}";
        JsonNode result = api.result(PATH, request);
        JsonNode runs = result.get("runs");
        assertThat(runs.findValuesAsString("policy"))
                .containsExactly("adaptive", "core", "no-core", "all-familiar", "core", "no-core");
        assertThat(runs)
                .allMatch(
                        run -> run.get("days").asInt() == 4 && run.get("daily").size() == 4);
        assertThat(runs.at("/3/durationMinutes").asDouble())
                .isLessThan(runs.at("/2/durationMinutes").asDouble());
        assertThat(runs.at("/1/coreShare").asDouble()).isBetween(0.1, 1.0);
        assertThat(runs.at("/0/daily/0/familiarShare").asDouble()).isZero();
        assertThat(api.result(PATH, request).get("runs")).isEqualTo(runs);

        String id = result.get("id").asString();
        assertThat(api.get(PATH).ok().get("items").findValuesAsString("id")).contains(id);
        api.delete(PATH + "/" + id).expect(204);
        api.get(PATH + "/" + id).problem(404);
        api.get(PATH + "/nonsense").problem(404);
    }

    @Test
    void theSmallestDepotsRun() {
        for (int customers = 1; customers <= 11; customers += 5) {
            JsonNode result = api.result(
                    PATH, Map.of("generate", Map.of("customers", customers, "days", 3), "iterationsPerDay", 10));
            assertThat(result.get("runs")).allMatch(run -> run.get("unassigned").asDouble() == 0);
        }
    }

    @Test
    void aRealDepotIsLeftAsItWas() {
        String id = depotWithHistory(6);
        String depot = "/depots/" + id;
        JsonNode result = api.result(PATH, Map.of("depot", id, "from", "2025-02-27", "iterationsPerDay", 100));
        assertThat(result.get("warnings").findValuesAsString("code")).containsExactly("cells-made", "design-made");
        assertThat(result.at("/runs/0/daily").findValuesAsString("date"))
                .containsExactly("2025-02-27", "2025-02-28", "2025-03-01");
        assertThat(result.at("/runs/0/daily/2/familiarShare").asDouble()).isGreaterThan(0.5);
        assertThat(api.get(depot + "/cells").ok()).isEmpty();
        assertThat(api.get(depot + "/familiarity").ok().get("levels")).isEmpty();
        assertThat(api.get(PATH + "?depot=" + id).ok().get("total").asInt()).isEqualTo(1);

        api.delete(depot).expect(204);
        api.get(PATH + "/" + result.get("id").asString()).problem(404);
    }

    @Test
    void aSimulationGivesTheMinutesOfPlanningAndCommittingTheSameDays() {
        String id = depotWithHistory(3);
        String depot = "/depots/" + id;
        String design = api.result(depot + "/designs", "{}").get("id").asString();
        double[] planned = new double[3];
        for (int day = 3; day < 6; day++) {
            String path = depot + "/days/" + FIRST.plusDays(day);
            api.csv("PUT", path + "/stops", "date,id,lat,lon,serviceMinutes\n" + rows(day))
                    .ok();
            JsonNode plan = api.result(path + "/plans", Map.of("iterations", 300));
            api.post(depot + "/plans/" + plan.get("id").asString() + "/commit").ok();
            planned[day - 3] = plan.at("/summary/durationMinutes").asDouble();
        }
        JsonNode levels = api.get(depot + "/familiarity").ok();

        JsonNode result = api.result(
                PATH, Map.of("depot", id, "from", "2025-02-27", "runs", List.of(Map.of()), "iterationsPerDay", 300));
        assertThat(result.get("design").asString()).isEqualTo(design);
        assertThat(result.at("/runs/0/daily").findValues("durationMinutes").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(planned, within(0.01));
        assertThat(api.get(depot + "/familiarity").ok()).isEqualTo(levels);
    }

    @Test
    void aLongStudyCanBeFinishedOrCancelled() {
        JsonNode job = api.post(PATH, LONG_STUDY).ok();
        api.post("/jobs/" + job.get("id").asString() + "/finish").ok();
        JsonNode result = api.get(api.await(job).get("result").asString()).ok();
        assertThat(result.at("/warnings/0/code").asString()).isEqualTo("finished-early");
        assertThat(result.at("/runs/0/days").asInt()).isBetween(1, 299);

        String cancelled = api.post(PATH, LONG_STUDY).ok().get("id").asString();
        assertThat(api.delete("/jobs/" + cancelled).ok().get("status").asString())
                .isEqualTo("cancelled");
        api.get(PATH + "/" + cancelled).problem(404);
    }

    @Test
    void faultyRequestsAreRefusedByField() {
        api.post(PATH, "{\"generate\": {\"customers\": 0, \"layout\": \"X\"}, \"runs\": [{\"policy\": \"best\"}]}")
                .problem(422, "generate.customers", "generate.layout", "runs[0].policy");
        api.post(PATH, "{\"runs\": [], \"secondsPerDay\": 0, \"consistency\": 2, \"to\": \"2025-01-01\"}")
                .problem(422, "runs", "secondsPerDay", "consistency", "depot");
        api.post(PATH, "{\"generate\": {}, \"depot\": \"x\", \"from\": \"2025-01-02\", \"to\": \"2025-01-01\"}")
                .problem(422, "not both", "earlier date");
        api.post(PATH, "{\"generate\": {\"customers\": 20001}}").problem(422, "SIMULATION_CUSTOMERS");
        api.post(PATH, "{\"generate\": {\"days\": 401}}").problem(422, "SIMULATION_DAYS");
        api.post(PATH, "{\"runs\": [" + "{},".repeat(16) + "{}]}").problem(422, "SIMULATION_RUNS");
        api.post(PATH, "{\"secondsPerDay\": 181}").problem(422, "SIMULATION_SECONDS");
        api.post(PATH, "{\"depot\": \"no/such\"}").problem(404, "no/such");

        String id = depotWithHistory(1);
        api.post(PATH, Map.of("depot", id, "from", "2026-01-01")).problem(409, "no recorded day");
        api.put("/depots/" + id + "/drivers", "[]").ok();
        api.post(PATH, Map.of("depot", id)).problem(409, "no drivers");
    }

    private String depotWithHistory(int days) {
        String id = newDepotId();
        api.put("/depots/" + id, "{\"location\": {\"lat\": 0, \"lon\": 0}, \"travel\": {\"speedKmh\": 60}}")
                .ok();
        api.csv("PUT", "/depots/" + id + "/drivers", "id\nd1\nd2\nd3\nd4\nd5\n").ok();
        var table = new StringBuilder("date,id,lat,lon,serviceMinutes\n");
        for (int day = 0; day < days; day++) {
            table.append(rows(day));
        }
        api.csv("POST", "/depots/" + id + "/history", table.toString()).ok();
        return id;
    }

    private static String rows(int day) {
        return DAYS.get(day).stream()
                .map(stop -> "%s,%s,%s,%s,%s\n"
                        .formatted(
                                FIRST.plusDays(day),
                                stop.id(),
                                stop.place().lat(),
                                stop.place().lon(),
                                stop.serviceMinutes()))
                .collect(Collectors.joining());
    }
}
