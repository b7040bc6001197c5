package org.territorydispatch.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.territorydispatch.jobs.ScriptedJobs.URGENT;

import com.github.kagkarlsson.scheduler.event.SchedulerListener.SchedulerEventType;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.territorydispatch.jobs.ScriptedJobs.Script;
import org.territorydispatch.testing.ServiceTest;

class DeadWorkersTest extends ServiceTest {
    @Autowired
    Jobs jobs;

    @Autowired
    JobStore store;

    @Autowired
    JdbcClient sql;

    @Test
    void aJobThatRunsHereKeepsItsWorkWhileOneWithNoWorkerIsTakenOver() {
        String depot = newDepotId();
        UUID live = jobs.submit(URGENT, depot, Script.RUN_UNTIL_TOLD, null, 0)
                .getBody()
                .id();
        await().until(() -> jobs.get(live).progress() == 0.5);
        // Every heartbeat of the live job is lost, as in an outage, whenever the search for dead jobs comes.
        sql.sql("""
                        create function lose_heartbeat() returns trigger language plpgsql as
                        'begin new.last_heartbeat = now() - interval ''2 hours''; return new; end';
                        create trigger lose_heartbeat before update on queue_plans for each row
                        when (new.task_instance = '%1$s' and new.picked) execute function lose_heartbeat();
                        update queue_plans set last_heartbeat = now() where task_instance = '%1$s'""".formatted(live)).update();
        try {
            UUID orphan = UUID.randomUUID();
            store.add(new JobStore.Submission(orphan, URGENT, depot, "\"SUCCEED\"", null, 0), 0);
            sql.sql("""
                            insert into queue_plans (task_name, task_instance, execution_time, picked, picked_by, last_heartbeat, version, priority)
                            values ('job', ?, now(), true, 'gone', now() - interval '1 hour', 1, 0)""").param(orphan.toString()).update();

            assertThat(jobs.await(orphan, Duration.ofSeconds(90)).status()).isEqualTo(JobStatus.SUCCEEDED);
            jobs.finish(live);
            Job ended = jobs.await(live, Duration.ofSeconds(30));
            assertThat(ended.status()).isEqualTo(JobStatus.SUCCEEDED);
            assertThat(ended.attempts()).isEqualTo(1);
        } finally {
            sql.sql("drop function lose_heartbeat cascade").update();
            jobs.deleteAllOf(depot);
        }
    }

    @Test
    void anotherInstancesJobIsSparedByTheFirstSearchAfterAnOutage() {
        var seconds = new AtomicLong();
        var workers = new DeadWorkers(id -> false, Duration.ofSeconds(5), () -> seconds.get() * 1_000_000_000);
        UUID job = UUID.randomUUID();

        seconds.addAndGet(25);
        workers.onSchedulerEvent(SchedulerEventType.UNEXPECTED_ERROR);
        assertThat(workers.isDead(job)).isFalse();

        workers.onSchedulerEvent(SchedulerEventType.RAN_DETECT_DEAD);
        seconds.addAndGet(10);
        assertThat(workers.isDead(job)).isTrue();
    }
}
