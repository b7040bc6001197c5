package org.territorydispatch.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.Route;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class WaitParameterTest extends ServiceTest {
    private static final String LONG_STUDY =
            "{\"generate\": {\"customers\": 100, \"days\": 30}, \"secondsPerDay\": 10}";

    private final String id = newDepotId();
    private final String depot = "/depots/" + id;
    private final String plans = depot + "/days/2025-03-03/plans";

    @Autowired
    JdbcClient sql;

    @BeforeEach
    void open() {
        api.put(depot, "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}").ok();
        api.put(depot + "/drivers", "[{\"id\": \"d1\"}]").ok();
        api.csv("PUT", depot + "/days/2025-03-03/stops", "id,lat,lon\ns1,52.53,13.41\n")
                .ok();
    }

    @AfterEach
    void close() {
        api.delete(depot);
    }

    @Test
    void theAnswerIsTheEndedJob() {
        Response answer = api.post(plans + "?wait=60", "{\"iterations\": 50}").expect(202);
        JsonNode job = answer.json();
        assertThat(job.get("status").asString()).isEqualTo("succeeded");
        assertThat(answer.header("Location"))
                .isEqualTo("/api/v1/jobs/" + job.get("id").asString());
        assertThat(api.get(job.get("result").asString())
                        .ok()
                        .at("/summary/stops")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void anAnswerThatNamesAJobWaitsForItTooHoweverItEnds() {
        JsonNode receipt = api.post(depot + "/scripted?wait=60").expect(200).json();
        assertThat(receipt.get("note").asString()).isEqualTo("stored");
        assertThat(receipt.at("/job/status").asString()).isEqualTo("failed");
    }

    @Test
    void whenTheTimeIsUpTheAnswerIsTheJobAsItIs() {
        Response answer = api.post("/simulations?wait=0.2", LONG_STUDY).expect(202);
        api.delete(answer.header("Location")).ok();
        assertThat(answer.json().get("status").asString()).isIn("queued", "running");
    }

    @Test
    void aWaitHoldsNoThreadAndEndsWithACancel() {
        var waiting = CompletableFuture.supplyAsync(
                () -> api.with("Idempotency-Key", id).post("/simulations?wait=100", LONG_STUDY));
        String job = await().until(
                        () -> sql.sql("select id::text from job where idempotency_key = ?")
                                .param(id)
                                .query(String.class)
                                .optional(),
                        found -> found.isPresent())
                .orElseThrow();
        await().until(() -> Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .noneMatch(frame -> frame.getClassName().endsWith(".DispatcherServlet")));
        assertThat(waiting).isNotDone();
        api.delete("/jobs/" + job).ok();
        assertThat(waiting.join().expect(202).json().get("status").asString()).isEqualTo("cancelled");
    }

    @Test
    void aWrongValueStartsNoJob() {
        for (String value : List.of("-1", "soon", "NaN")) {
            api.post(plans + "?wait=" + value, "{}").problem(422, "wait", value, "Give seconds");
        }
        assertThat(api.get("/jobs?depot=" + id).ok().get("items")).isEmpty();
    }

    @Test
    void everyCallThatStartsAJobDocumentsIt() {
        assertThat(Route.allOf(api.root("/v3/api-docs").ok()))
                .filteredOn(route -> route.operation().get("responses").has("202"))
                .hasSizeGreaterThan(5)
                .allMatch(route -> route.operation()
                        .get("parameters")
                        .findValuesAsString("name")
                        .contains("wait"));
    }
}
