package org.territorydispatch.jobs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.ProblemDocument;
import tools.jackson.databind.json.JsonMapper;

/** The job table as clients use it: adding, reading, and asking for an end. {@link Attempts} is the workers' side. */
@Repository
class JobStore {
    private static final long SUBMIT_LOCK = 0x6a6f6273;
    private static final String COLUMNS =
            "id, kind, depot, status, progress, result, error, attempts, created_at, started_at, ended_at";

    private final JdbcClient sql;
    private final TransactionTemplate transactions;
    private final ApplicationEventPublisher events;

    JobStore(JdbcClient sql, TransactionTemplate transactions, ApplicationEventPublisher events) {
        this.sql = sql;
        this.transactions = transactions;
        this.events = events;
    }

    /** A job that is about to be queued. */
    record Submission(
            UUID id,
            JobKind<?> kind,
            @Nullable String depot,
            String payload,
            @Nullable String key,
            int megabytes) {}

    /** An earlier job with the same idempotency key. */
    record Earlier(UUID id, String payload) {}

    /** A lane's unfinished jobs, all and one depot's, and the turn that this depot's next job gets. */
    record Backlog(int jobs, int ofDepot, int nextTurn) {}

    /** Which jobs to list; null, and an empty set of depots, match all. */
    record Filter(
            Set<String> depots,
            @Nullable String kind,
            @Nullable JobStatus status) {}

    record Count(Lane lane, JobStatus status, long jobs, double oldestSeconds) {}

    /** Until the transaction ends no other submission runs, so that bounds and idempotency keys hold exactly. */
    void lockSubmissions() {
        sql.sql("select pg_advisory_xact_lock(?)").param(SUBMIT_LOCK).query().listOfRows();
    }

    Optional<Earlier> earlier(Submission job) {
        return sql.sql(
                        "select id, payload from job where idempotency_key = ? and kind = ? and depot is not distinct from ?")
                .param(job.key())
                .param(job.kind().name())
                .param(job.depot())
                .query(Earlier.class)
                .optional();
    }

    /** A job like this one that has not started, and now cannot until the transaction ends. */
    Optional<UUID> lockQueuedTwin(Submission job) {
        return sql.sql(
                        "select id from job where depot = ? and kind = ? and payload = ? and status = 'QUEUED' limit 1 for update")
                .param(job.depot())
                .params(job.kind().name(), job.payload())
                .query(UUID.class)
                .optional();
    }

    /** A depot's next job goes one round after its last; a depot with none joins the round that is under way. */
    Backlog backlog(Submission job) {
        return sql.sql("""
                        select count(*) as jobs, count(*) filter (where own) as of_depot,
                               coalesce(greatest(max(turn) filter (where own) + 1, min(turn)), 0) as next_turn
                        from (select turn, depot is not distinct from ? as own
                              from job where lane = ? and ended_at is null) unfinished""")
                .param(job.depot())
                .param(job.kind().lane().name())
                .query(Backlog.class)
                .single();
    }

    void add(Submission job, int turn) {
        sql.sql(
                        "insert into job (id, kind, lane, depot, payload, idempotency_key, megabytes, turn) values (?, ?, ?, ?, ?, ?, ?, ?)")
                .params(job.id(), job.kind().name(), job.kind().lane().name())
                .param(job.depot())
                .param(job.payload())
                .param(job.key())
                .params(job.megabytes(), turn)
                .update();
    }

    List<Job> find(Collection<UUID> ids) {
        return sql.sql("select " + COLUMNS + " from job where id in (:ids)")
                .param("ids", ids)
                .query(JobStore::job)
                .list();
    }

    Paged<Job> list(Filter filter, Paging paging) {
        String from = " from job where true"
                + (filter.depots().isEmpty() ? "" : " and depot in (:depots)")
                + (filter.kind() == null ? "" : " and kind = :kind")
                + (filter.status() == null ? "" : " and status = :status");
        Function<String, JdbcClient.StatementSpec> filtered = query -> sql.sql(query)
                .param("depots", filter.depots())
                .param("kind", filter.kind())
                .param("status", String.valueOf(filter.status()));
        List<Job> items = filtered.apply(
                        "select " + COLUMNS + from + " order by created_at desc, id limit :limit offset :offset")
                .param("limit", paging.limit())
                .param("offset", paging.offset())
                .query(JobStore::job)
                .list();
        return paging.of(
                items,
                filtered.apply("select count(*)" + from).query(Long.class).single());
    }

    boolean cancel(UUID id) {
        return end("status = 'CANCELLED'", " where id = ? and ended_at is null", id);
    }

    /** Ends the job that the condition matches, if any, and announces that in the same transaction. */
    boolean end(String assignments, String condition, Object... parameters) {
        return Boolean.TRUE.equals(transactions.execute(transaction -> {
            Optional<Job> ended = sql.sql("update job set ended_at = clock_timestamp(), " + assignments + condition
                            + " returning " + COLUMNS)
                    .params(parameters)
                    .query(JobStore::job)
                    .optional();
            ended.map(JobEnded::new).ifPresent(events::publishEvent);
            return ended.isPresent();
        }));
    }

    void requestFinish(UUID id) {
        sql.sql("update job set finish_requested = true where id = ? and ended_at is null")
                .param(id)
                .update();
    }

    void deleteAllOf(String depot) {
        sql.sql("delete from job where depot = ?").param(depot).update();
    }

    void deleteEndedLongerAgoThan(Duration age) {
        sql.sql("delete from job where ended_at < now() - make_interval(secs => ?)")
                .param(age.toMillis() / 1e3)
                .update();
    }

    List<Count> countUnfinished() {
        return sql.sql("""
                        select lane, status, count(*) as jobs, extract(epoch from now() - min(created_at)) as oldest_seconds
                        from job where ended_at is null group by lane, status""").query(Count.class).list();
    }

    private static Job job(ResultSet row, int number) throws SQLException {
        String error = row.getString("error");
        return new Job(
                row.getObject("id", UUID.class),
                row.getString("kind"),
                row.getString("depot"),
                JobStatus.valueOf(row.getString("status")),
                row.getDouble("progress"),
                row.getString("result"),
                error == null ? null : JsonMapper.shared().readValue(error, ProblemDocument.class),
                row.getInt("attempts"),
                row.getTimestamp("created_at").toInstant(),
                instant(row, "started_at"),
                instant(row, "ended_at"));
    }

    private static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        var moment = row.getTimestamp(column);
        return moment == null ? null : moment.toInstant();
    }
}
