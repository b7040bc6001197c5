package org.territorydispatch.events;

import java.sql.Timestamp;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.territorydispatch.platform.Hashes;

/** What all instances know about the receiver: how far the feed is queued for it, and what it has asked for. */
final class WebhookReceiver {
    private final JdbcClient sql;
    private final String urlHash;

    WebhookReceiver(JdbcClient sql, String url) {
        this.sql = sql;
        this.urlHash = Hashes.sha256(url);
    }

    /** @param gone whether this URL has answered 410 */
    record State(long lastQueuedId, @Nullable Instant pausedUntil, boolean gone) {}

    /** The events that it has not accepted yet, and the age of the oldest. */
    record Backlog(long events, double oldestSeconds) {}

    /** A first receiver gets what happens from now on, and not the whole past. */
    void register(long lastEventId) {
        sql.sql("insert into webhook_receiver (last_queued_id) values (?) on conflict do nothing")
                .param(lastEventId)
                .update();
    }

    State state() {
        return state("");
    }

    State lock() {
        return state(" for update");
    }

    private State state(String locking) {
        return sql.sql(
                        "select last_queued_id, paused_until, gone_url_hash is not distinct from ? as gone from webhook_receiver"
                                + locking)
                .param(urlHash)
                .query(State.class)
                .single();
    }

    void queuedUpTo(long eventId) {
        sql.sql("update webhook_receiver set last_queued_id = ?").param(eventId).update();
    }

    void pauseUntil(Instant end) {
        sql.sql("update webhook_receiver set paused_until = greatest(paused_until, ?)")
                .param(Timestamp.from(end))
                .update();
    }

    void markGone() {
        sql.sql("update webhook_receiver set gone_url_hash = ?").param(urlHash).update();
    }

    Backlog backlog() {
        return sql.sql("""
                        select count(*) as events, coalesce(extract(epoch from now() - min(happened_at)), 0) as oldest_seconds
                        from queue_webhooks join event on id = task_instance::bigint""").query(Backlog.class).single();
    }
}
