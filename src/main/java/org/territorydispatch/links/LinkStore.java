package org.territorydispatch.links;

import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;
import org.territorydispatch.depots.IdKind;
import org.territorydispatch.depots.IdsMerged;
import org.territorydispatch.platform.Hashes;
import org.territorydispatch.platform.Retention;

/** The links' table. A token is hashed before it goes to the database. */
@Repository
class LinkStore {
    private static final String COLUMNS =
            "id, depot_id as depot, date, driver_id as driver, created_at, expires_at, revoked_at";
    private static final String OF_DAY = " where depot_id = ? and date = ?";

    private final JdbcClient sql;

    LinkStore(JdbcClient sql) {
        this.sql = sql;
    }

    Link add(String token, String depotId, LocalDate date, String driver, Instant expiresAt) {
        return sql.sql(
                        "insert into driver_link (id, token_hash, depot_id, date, driver_id, expires_at) values (?, ?, ?, ?, ?, ?) returning "
                                + COLUMNS)
                .params(UUID.randomUUID(), Hashes.sha256(token), depotId, date, driver, Timestamp.from(expiresAt))
                .query(Link.class)
                .single();
    }

    Optional<Link> withToken(String token) {
        return sql.sql("select " + COLUMNS + " from driver_link where token_hash = ?")
                .param(Hashes.sha256(token))
                .query(Link.class)
                .optional();
    }

    List<Link> ofDay(String depotId, LocalDate date) {
        return sql.sql("select " + COLUMNS + " from driver_link" + OF_DAY + " order by created_at")
                .params(depotId, date)
                .query(Link.class)
                .list();
    }

    int countUnrevoked(String depotId, LocalDate date, String driver) {
        return sql.sql("select count(*) from driver_link" + OF_DAY + " and driver_id = ? and revoked_at is null")
                .params(depotId, date, driver)
                .query(Integer.class)
                .single();
    }

    /** Answers whether the day has such a link. */
    boolean revoke(String depotId, LocalDate date, UUID id) {
        return revoke(" and id = ?", depotId, date, id) > 0;
    }

    void revokeAllOf(String depotId, LocalDate date, String driver) {
        revoke(" and driver_id = ?", depotId, date, driver);
    }

    private int revoke(String condition, Object... parameters) {
        return sql.sql("update driver_link set revoked_at = coalesce(revoked_at, now())" + OF_DAY + condition)
                .params(parameters)
                .update();
    }

    @EventListener
    void follow(IdsMerged merged) {
        if (merged.kind() == IdKind.DRIVER) {
            merged.ids()
                    .forEach(id -> sql.sql("update driver_link set driver_id = ? where depot_id = ? and driver_id = ?")
                            .params(merged.into(), merged.depotId(), id)
                            .update());
        }
    }

    /** A link is kept for a while after its end, so that a driver who opens an old one is told what is wrong with it. */
    @Scheduled(initialDelayString = Retention.SWEEP, fixedDelayString = Retention.SWEEP)
    void clearOldLinks() {
        sql.sql("delete from driver_link where greatest(created_at, expires_at) < now() - interval '30 days'")
                .update();
    }
}
