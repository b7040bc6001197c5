package org.territorydispatch.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.territorydispatch.jobs.ScriptedJobs.SLOW;
import static org.territorydispatch.jobs.ScriptedJobs.URGENT;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.territorydispatch.jobs.ScriptedJobs.Script;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class JobsTest extends ServiceTest {
    private final String depot = newDepotId();
    private final String other = newDepotId();

    @Autowired
    Jobs jobs;

    @Autowired
    Attempts attempts;

    @Autowired
    JobRunner runner;

    @Autowired
    JobStore store;

    @Autowired
    JdbcClient sql;

    @AfterEach
    void clear() {
        jobs.deleteAllOf(depot);
        jobs.deleteAllOf(other);
    }

    @Test
    void aJobEndsWithItsResultOrItsProblem() {
        JsonNode done = ended(submit(URGENT, depot, Script.SUCCEED));
        assertThat(done.get("status").asString()).isEqualTo("succeeded");
        assertThat(done.get("progress").asDouble()).isEqualTo(1);
        assertThat(done.get("error").isNull()).isTrue();
        api.get(done.get("result").asString()).ok();

        JsonNode failed = ended(submit(URGENT, depot, Script.REFUSE));
        assertThat(failed.get("status").asString()).isEqualTo("failed");
        assertThat(failed.at("/error/errors/0/where").asString()).isEqualTo("script");
        assertThat(api.get("/jobs?size=1&status=failed&depot=" + depot)
                        .ok()
                        .get("total")
                        .asInt())
                .isEqualTo(1);
        assertThat(api.root("/actuator/prometheus").text())
                .contains(
                        "dispatch_jobs_queued{lane=\"plans\"}",
                        "dispatch_jobs_ended_total{kind=\"scripted-urgent\",status=\"failed\"}");
    }

    @Test
    void finishKeepsAResultAndCancelKeepsNone() {
        UUID finished = running(URGENT, depot);
        assertThat(api.get("/jobs/" + finished + "?wait=0.1").ok().get("status").asString())
                .isEqualTo("running");
        api.post("/jobs/" + finished + "/finish").ok();
        assertThat(ended(finished).get("status").asString()).isEqualTo("succeeded");
        api.delete("/jobs/" + finished).problem(409, "succeeded");

        UUID cancelled = running(URGENT, depot);
        assertThat(api.delete("/jobs/" + cancelled).ok().get("status").asString())
                .isEqualTo("cancelled");
        assertThat(api.delete("/jobs/" + cancelled).ok().get("result").isNull()).isTrue();
        api.post("/jobs/" + cancelled + "/finish").problem(409, "cancelled");
    }

    @Test
    void anIdempotencyKeyGivesOneJobEvenWhenRepeatsRace() {
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> jobs.submit(URGENT, depot, Script.SUCCEED, "k", 0)
                                .getBody()
                                .id())
                        .distinct())
                .hasSize(1);
        assertThatThrownBy(() -> jobs.submit(URGENT, depot, Script.REFUSE, "k", 0))
                .hasMessageContaining("different request");
        assertThat(jobs.submit(URGENT, other, Script.REFUSE, "k", 0).getBody().depot())
                .isEqualTo(other);
    }

    @Test
    void submittingOnceJoinsAQueuedJobButNotARunningOne() {
        UUID blocker = running(SLOW, depot);
        UUID queued = jobs.submitOnce(SLOW, depot, Script.RUN_UNTIL_TOLD, 0).id();
        assertThat(queued).isNotEqualTo(blocker);
        assertThat(jobs.submitOnce(SLOW, depot, Script.RUN_UNTIL_TOLD, 0).id()).isEqualTo(queued);
        assertThat(jobs.submitOnce(SLOW, depot, Script.SUCCEED, 0).id()).isNotEqualTo(queued);
        assertThat(jobs.submitOnce(SLOW, other, Script.RUN_UNTIL_TOLD, 0).id()).isNotEqualTo(queued);
    }

    @Test
    void plansPassStudiesAndDepotsTakeTurns() {
        UUID blocker = running(SLOW, depot);
        List<UUID> crowd = Stream.generate(() -> submit(SLOW, depot, Script.SUCCEED))
                .limit(4)
                .toList();
        UUID latecomer = submit(SLOW, other, Script.SUCCEED);
        assertThat(ended(submit(URGENT, depot, Script.SUCCEED)).get("status").asString())
                .isEqualTo("succeeded");

        jobs.cancel(blocker);
        ended(crowd.get(3));
        assertThat(ScriptedJobs.STARTED).containsSubsequence(latecomer, crowd.get(0), crowd.get(3));
    }

    @Test
    void aFullQueueAndAJobTooLargeAreRefusedByName() {
        for (int i = 0; i < Limits.DEFAULTS.of(Limit.QUEUED_JOBS_PER_DEPOT); i++) {
            submit(SLOW, depot, Script.RUN_UNTIL_TOLD);
        }
        assertThatThrownBy(() -> submit(SLOW, depot, Script.SUCCEED))
                .hasMessageContaining("DISPATCH_LIMITS_QUEUED_JOBS_PER_DEPOT");
        assertThat(submit(SLOW, other, Script.SUCCEED)).isNotNull();
        assertThatThrownBy(() -> jobs.submit(URGENT, depot, Script.SUCCEED, null, Long.MAX_VALUE))
                .hasMessageContaining("DISPATCH_LIMITS_JOB_MEGABYTES");
    }

    @Test
    void aWorkerThatWasTakenOverCannotEndTheJob() {
        UUID id = unqueued();
        Attempts.Attempt first = attempts.begin(id).orElseThrow();
        runner.run(id, Lane.PLANS);
        assertThat(attempts.succeed(first, "/api/v1/late")).isFalse();
        assertThat(jobs.get(id).result()).startsWith("/api/v1/jobs");
    }

    @Test
    void aJobFailsAfterThreeWorkersDiedButNotAfterBeingHandedBack() {
        UUID poison = unqueued();
        UUID handedBack = unqueued();
        for (int i = 0; i < 3; i++) {
            attempts.begin(poison);
            attempts.handBack(attempts.begin(handedBack).orElseThrow());
        }
        runner.run(poison, Lane.PLANS);
        runner.run(handedBack, Lane.PLANS);
        assertThat(jobs.get(poison).error().detail()).contains("died each of the 3 times");
        assertThat(jobs.get(handedBack).status()).isEqualTo(JobStatus.SUCCEEDED);
    }

    @Test
    void onlyJobsThatEndedLongAgoAreCleared() {
        UUID old = unqueued();
        UUID recent = unqueued();
        jobs.cancel(old);
        jobs.cancel(recent);
        sql.sql("update job set ended_at = now() - interval '8 days' where id = ?")
                .param(old)
                .update();
        jobs.clearOldJobs();
        api.get("/jobs/" + old).problem(404);
        api.get("/jobs/" + recent).ok();
    }

    /** A job that no scheduler knows of, for a test to play the workers. */
    private UUID unqueued() {
        UUID id = UUID.randomUUID();
        store.add(new JobStore.Submission(id, URGENT, depot, "\"SUCCEED\"", null, 0), 0);
        return id;
    }

    private UUID submit(JobKind<Script> kind, String owner, Script script) {
        return jobs.submit(kind, owner, script, null, 0).getBody().id();
    }

    private UUID running(JobKind<Script> kind, String owner) {
        UUID id = submit(kind, owner, Script.RUN_UNTIL_TOLD);
        await().until(() -> jobs.get(id).progress() == 0.5);
        return id;
    }

    private JsonNode ended(UUID id) {
        return api.get("/jobs/" + id + "?wait=30").ok();
    }
}
