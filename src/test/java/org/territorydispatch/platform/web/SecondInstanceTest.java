package org.territorydispatch.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.territorydispatch.TerritoryDispatch;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.MockReceiver;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import org.territorydispatch.testing.Today;
import tools.jackson.databind.JsonNode;

/** A second instance on the shared database, with keys, a webhook, low limits, no workers and a database role of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecondInstanceTest extends ServiceTest {
    private static final String DEPOT = "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}";

    private final String mine = newDepotId();
    private final String theirs = newDepotId();
    private ConfigurableApplicationContext instance;
    private Api second;
    private MockReceiver receiver;

    @Autowired
    JdbcClient sql;

    @BeforeAll
    void start(@Autowired Environment first) throws IOException {
        receiver = new MockReceiver();
        sql.sql("create role second superuser login password 'second'").update();
        instance = SpringApplication.run(
                TerritoryDispatch.class,
                "--server.port=0",
                "--spring.datasource.url=" + first.getProperty("spring.datasource.url"),
                "--spring.datasource.username=second",
                "--spring.datasource.password=second",
                "--spring.datasource.hikari.connection-timeout=500",
                "--dispatch.home=" + first.getProperty("dispatch.home"),
                "--dispatch.workers=0",
                "--dispatch.webhook.url=" + receiver.url(),
                "--dispatch.webhook.secret=" + MockReceiver.SECRET,
                "--dispatch.limits.body-bytes=2000",
                "--dispatch.limits.queued-jobs=1",
                "--dispatch.api-keys=full, reader;read-only, local;depots=other+" + mine);
        second = new Api(instance.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        for (String depot : List.of(mine, theirs)) {
            as("full").put("/depots/" + depot, DEPOT).ok();
            as("full")
                    .csv("POST", "/depots/" + depot + "/history", "date,lat,lon\n2025-02-24,52.53,13.41\n")
                    .ok();
        }
    }

    @AfterAll
    void stop() {
        instance.close();
        receiver.close();
        sql.sql("delete from queue_webhooks; delete from webhook_receiver").update();
    }

    @Test
    void onlyHealthAndThePagesAreOpen() {
        for (String path :
                List.of("/actuator/health", "/actuator/health/readiness", "/swagger-ui/index.html", "/v3/api-docs")) {
            second.root(path).expect(200);
        }
        for (String path : List.of("/api/v1/depots", "/actuator/prometheus", "/actuator/metrics", "/nothing")) {
            second.root(path).problem(401, "Bearer");
            assertThat(as("ful").root(path).expect(401).header("WWW-Authenticate"))
                    .isEqualTo("Bearer");
        }
        as("reader").root("/actuator/prometheus").expect(200);
    }

    @Test
    void aKeyKeepsToItsScope() {
        as("reader").get("/depots/" + mine).ok();
        as("reader").put("/depots/" + mine, DEPOT).problem(403, "only read");

        Api local = as("local");
        local.put("/depots/" + mine, DEPOT).ok();
        local.get("/depots/" + theirs + "/drivers").problem(403, "limited to");
        local.delete("/depots/%64" + theirs.substring(1)).problem(403);
        assertThat(local.get("/depots").text()).contains('"' + mine + '"').doesNotContain('"' + theirs + '"');

        String job = as("full")
                .job("/depots/" + theirs + "/cells/generate", "{}")
                .get("id")
                .asString();
        local.get("/jobs/" + job).problem(403);
        local.delete("/jobs/" + job).problem(403);
        local.post("/jobs/" + job + "/finish").problem(403);
        assertThat(local.get("/jobs").text()).doesNotContain(job);
        local.post("/simulations", Map.of("depot", theirs)).problem(403);
    }

    @Test
    void aKeySeesItsOwnDepotsEventsAndTheWebhookGetsThemAll() {
        for (String depot : List.of(mine, theirs)) {
            api.job("/depots/" + depot + "/cells/generate", "{}");
        }
        assertThat(as("local").get("/events").ok().findValuesAsString("depot")).containsOnly(mine);
        as("local").get("/events?depot=" + theirs).problem(403, "limited to");

        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(receiver.accepted())
                        .map(event -> event.at("/data/depot").asString(""))
                        .contains(mine, theirs));
        assertThat(receiver.faults()).isEmpty();
        assertThat(as("reader").root("/actuator/prometheus").text())
                .contains("dispatch_webhooks_tries_total", "dispatch_webhooks_oldest_pending_seconds");
    }

    @Test
    void aLinksTokenIsNoKeyAndAKeyIsNoToken() {
        var today = new Today(api, newDepotId());
        Api phone = as(Today.token(today.link("d1")));
        second.root("/driver/").expect(200);
        second.root("/driver/main.js").expect(200);
        phone.get("/driver/route").ok();
        phone.post("/driver/reports", Map.of("id", "s1", "status", "delivered")).expect(204);

        for (String path : List.of(today.day + "/stops", today.day + "/links", "/events")) {
            phone.get(path).problem(401);
        }
        phone.root("/driver/../api/v1/depots").problem(400);
        as("full").get("/driver/route").problem(401, "link");
        as("reader").post(today.day + "/links", Map.of("driver", "d1")).problem(403);
        as("local").post(today.day + "/links", Map.of("driver", "d1")).problem(403);
    }

    @Test
    void aMalformedKeyStopsTheStartWithoutBeingShown() {
        for (String keys : List.of("a,secret;readonly", "a,secret;depots=", "secret,secret", "a,sec ret")) {
            assertThatThrownBy(() -> new ApiKeys(keys))
                    .hasMessageContaining("Key 2")
                    .hasMessageNotContaining("sec");
        }
    }

    @Test
    void jobsAreRunElsewhereAndSteeredFromHere() {
        String study = "{\"generate\": {\"customers\": 100, \"days\": 30}, \"secondsPerDay\": 10}";
        JsonNode job = as("full").post("/simulations", study).expect(202).json();
        String path = "/jobs/" + job.get("id").asString();
        Response refused = as("full").post("/simulations", study);
        refused.problem(429, "DISPATCH_LIMITS_QUEUED_JOBS");
        assertThat(refused.header("Retry-After")).isEqualTo("5");

        await().until(() -> as("full").get(path).ok().get("status").asString().equals("running"));
        as("full").delete(path).ok();
        assertThat(api.await(job).get("status").asString()).isEqualTo("cancelled");
    }

    @Test
    void aBodyIsTakenUpToItsLimit() {
        as("full")
                .put("/depots/" + mine, DEPOT + " ".repeat(2000 - DEPOT.length()))
                .ok();
        as("full")
                .put("/depots/" + mine, DEPOT + " ".repeat(5_000_000))
                .problem(413, "2000", "DISPATCH_LIMITS_BODY_BYTES");
    }

    @Test
    void itAnswers503WhileTheDatabaseIsAwayAndThenRecovers() {
        sql.sql("alter role second nologin").update();
        try {
            sql.sql("select pg_terminate_backend(pid, 5000) from pg_stat_activity where usename = 'second'")
                    .query()
                    .listOfRows();
            as("full").get("/jobs").problem(503, "database");
            as("full").put("/depots/" + mine, DEPOT).problem(503, "database");
            second.root("/actuator/health/readiness").expect(503);
            second.root("/actuator/health/liveness").expect(200);
        } finally {
            sql.sql("alter role second login").update();
        }
        await().atMost(Duration.ofSeconds(30))
                .until(() -> second.root("/actuator/health/readiness").status() == 200);
        as("full").get("/depots/" + mine).ok();
    }

    private Api as(String key) {
        return second.with("Authorization", "Bearer " + key);
    }
}
