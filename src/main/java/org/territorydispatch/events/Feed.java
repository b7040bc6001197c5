package org.territorydispatch.events;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.depots.DepotDeleted;
import tools.jackson.databind.json.JsonMapper;

/**
 * The stored events, in order.
 *
 * <p>An id taken at the insert would leave gaps: a slow transaction could commit event 7 after a reader had moved past
 * event 8. So events are stored without an id. Readers first number those that have been committed, one reader at a
 * time, and an event that commits later can only get a higher id.
 */
@Repository
class Feed {
    private static final int NUMBERED_AT_ONCE = 10_000;
    private static final String EVENTS = "select id, type, happened_at, data from event";

    private final JdbcClient sql;
    private final TransactionTemplate transactions;

    Feed(JdbcClient sql, TransactionTemplate transactions) {
        this.sql = sql;
        this.transactions = transactions;
    }

    /** Numbers the events that have been committed so far, and gives the highest id that there has been. */
    long catchUp() {
        boolean more = sql.sql("select exists (select from event where id is null)")
                .query(Boolean.class)
                .single();
        while (more) {
            more = Boolean.TRUE.equals(transactions.execute(transaction -> numberSome() == NUMBERED_AT_ONCE));
        }
        return sql.sql("select coalesce(max(last_id), 0) from event_counter")
                .query(Long.class)
                .single();
    }

    private int numberSome() {
        long last = lockCounter();
        int numbered = sql.sql("""
                        update event set id = ? + waiting.place
                        from (select serial, row_number() over (order by serial) as place
                              from event where id is null order by serial limit ?) waiting
                        where event.serial = waiting.serial""").params(last, NUMBERED_AT_ONCE).update();
        sql.sql("update event_counter set last_id = ?").param(last + numbered).update();
        return numbered;
    }

    private long lockCounter() {
        return sql.sql("""
                        insert into event_counter (last_id) values (0)
                        on conflict (single) do update set last_id = event_counter.last_id returning last_id""").query(Long.class).single();
    }

    /** The first events whose id is above {@code after} and at most {@code last}. No depots means all events. */
    List<Event> between(long after, long last, Set<String> depots, int limit) {
        return sql.sql(EVENTS + " where id > :after and id <= :last" + among(depots) + " order by id limit :limit")
                .param("after", after)
                .param("last", last)
                .param("depots", depots)
                .param("limit", limit)
                .query(Feed::event)
                .list();
    }

    Optional<Event> find(long id) {
        return sql.sql(EVENTS + " where id = ?").param(id).query(Feed::event).optional();
    }

    /** Whether an event of these depots that followed {@code after} has been cleared for its age. */
    boolean hasClearedAfter(long after, Set<String> depots) {
        return sql.sql("select exists (select from event_cleared where last_id > :after" + among(depots) + ")")
                .param("after", after)
                .param("depots", depots)
                .query(Boolean.class)
                .single();
    }

    /** Clears the feed's beginning, up to the first event that is not older than the limit. */
    void clearBefore(Instant limit) {
        long last = catchUp();
        if (last == 0) {
            return;
        }
        transactions.executeWithoutResult(transaction -> {
            lockCounter();
            sql.sql("""
                            with cleared as (
                                delete from event
                                where id < coalesce((select min(id) from event where happened_at >= ?), ?)
                                returning id, depot_id)
                            insert into event_cleared select coalesce(depot_id, ''), max(id) from cleared group by 1
                            on conflict (depot_id) do update set last_id = excluded.last_id""").params(Timestamp.from(limit), last + 1).update();
        });
    }

    /** Runs after the depot's jobs have been deleted, so that none of them can still end and leave an event behind. */
    @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
    void forget(DepotDeleted deleted) {
        lockCounter();
        sql.sql("delete from event where depot_id = ?").param(deleted.depotId()).update();
        sql.sql("delete from event_cleared where depot_id = ?")
                .param(deleted.depotId())
                .update();
    }

    private static String among(Set<String> depots) {
        return depots.isEmpty() ? "" : " and depot_id in (:depots)";
    }

    private static Event event(ResultSet row, int number) throws SQLException {
        return new Event(
                row.getLong("id"),
                row.getString("type"),
                row.getTimestamp("happened_at").toInstant(),
                JsonMapper.shared().readValue(row.getString("data"), EventData.class));
    }
}
