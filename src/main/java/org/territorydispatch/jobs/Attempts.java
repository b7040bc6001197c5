package org.territorydispatch.jobs;

import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.territorydispatch.platform.Problem;
import tools.jackson.databind.json.JsonMapper;

/**
 * The job table as workers use it. Every write names its attempt, and changes nothing once the job has ended or gone
 * to a later attempt: that is why a job has one result, however often it is run.
 */
@Repository
class Attempts {
    private static final String HELD = " where id = ? and attempts = ? and status = 'RUNNING'";

    private final JdbcClient sql;
    private final JobStore store;

    Attempts(JdbcClient sql, JobStore store) {
        this.sql = sql;
        this.store = store;
    }

    /** One worker's hold on a job. {@code lostAttempts} counts the earlier workers that died with it. */
    record Attempt(
            UUID id,
            int attempts,
            int lostAttempts,
            String kind,
            String payload,
            int megabytes,
            boolean finishRequested,
            double waitedSeconds) {}

    /** Takes the job, unless it has ended. One that is still marked as running has lost its worker. */
    Optional<Attempt> begin(UUID id) {
        return sql.sql("""
                        update job set status = 'RUNNING', progress = 0, started_at = clock_timestamp(), attempts = attempts + 1,
                                       lost_attempts = lost_attempts + (status = 'RUNNING')::int
                        where id = ? and ended_at is null
                        returning id, attempts, lost_attempts, kind, payload, megabytes, finish_requested,
                                  extract(epoch from started_at - created_at) as waited_seconds""").param(id).query(Attempt.class).optional();
    }

    /** Stores the progress, and answers whether a finish is wanted; empty if the hold is lost. */
    Optional<Boolean> report(Attempt attempt, double progress) {
        return sql.sql("update job set progress = ?" + HELD + " returning finish_requested")
                .params(progress, attempt.id(), attempt.attempts())
                .query(Boolean.class)
                .optional();
    }

    boolean succeed(Attempt attempt, String result) {
        return store.end(
                "status = 'SUCCEEDED', progress = 1, result = ?", HELD, result, attempt.id(), attempt.attempts());
    }

    boolean fail(Attempt attempt, Problem problem) {
        String error = JsonMapper.shared().writeValueAsString(problem.document(Jobs.path(attempt.id())));
        return store.end("status = 'FAILED', error = ?", HELD, error, attempt.id(), attempt.attempts());
    }

    boolean handBack(Attempt attempt) {
        return sql.sql("update job set status = 'QUEUED', progress = 0" + HELD)
                        .params(attempt.id(), attempt.attempts())
                        .update()
                == 1;
    }
}
