package org.territorydispatch.demand;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Keeps the last recorded day of each driver, so that a plan need not search the record for those long unseen. */
@Component
class LastSeen {
    /** Longer than a holiday. Counted back from the last recorded day, so a depot's own pause makes nobody unseen. */
    private static final int LONG_DAYS = 42;

    private final JdbcClient sql;
    private final EntityManager entities;

    record Unseen(String id, @Nullable String name, LocalDate lastSeen) {}

    LastSeen(JdbcClient sql, EntityManager entities) {
        this.sql = sql;
        this.entities = entities;
    }

    /** In the order of the roster. A driver who is nowhere in the record is new, not unseen. */
    List<Unseen> longUnseen(String depotId, LocalDate before) {
        return sql.sql("""
                        select driver_id as id, name, last_seen from driver
                        where depot_id = :depot and roster_position is not null and last_seen + :days < (
                            select max(date) from delivery_day where depot_id = :depot and recorded and date < :before)
                        order by roster_position""")
                .param("depot", depotId)
                .param("days", LONG_DAYS)
                .param("before", before)
                .query(Unseen.class)
                .list();
    }

    /** Names those of these drivers who are long unseen at the end of the record. */
    Stream<Warning> warning(String depotId, Set<String> drivers) {
        var tally = new Tally();
        longUnseen(depotId, Calendar.LAST).stream()
                .filter(driver -> drivers.contains(driver.id()))
                .forEach(driver -> tally.add(() -> "%s, last on %s"
                        .formatted(
                                Problem.quote(Objects.requireNonNullElse(driver.name(), driver.id())),
                                driver.lastSeen())));
        return tally.warning(
                "drivers-long-unseen",
                "Take drivers who have left off the roster. Until then they are used last."
                        + " Drivers with no stop in the last six weeks of the record");
    }

    /** Follows single stops of a recorded day from some drivers to others. */
    void update(String depotId, DayEntity day, Set<String> gainers, Set<String> losers) {
        entities.flush();
        sql.sql(
                        "update driver set last_seen = ? where depot_id = ? and driver_id = any (?) and (last_seen < ?) is not false")
                .params(day.date(), depotId, gainers.toArray(String[]::new), day.date())
                .update();
        if (!losers.stream().allMatch(driver -> drove(day, driver))) {
            update(new RecordChanged(depotId, day.date()));
        }
    }

    private boolean drove(DayEntity day, String driver) {
        return sql.sql("select exists (select from stop where day_id = ? and driver = ?)")
                .params(day.id(), driver)
                .query(Boolean.class)
                .single();
    }

    /** Reads the record from the changed date on, and its earlier part only for a driver who has lost their last day. */
    @EventListener
    void update(RecordChanged event) {
        entities.flush();
        sql.sql("""
                        with seen as materialized (
                            select s.driver, max(d.date) as date from delivery_day d join stop s on s.day_id = d.id
                            where d.depot_id = :depot and d.recorded and d.date >= :from group by 1)
                        update driver set last_seen = coalesce(
                            (select date from seen where seen.driver = driver_id),
                            (select max(d.date) from delivery_day d where d.depot_id = :depot and d.recorded
                                and exists (select from stop s where s.day_id = d.id and s.driver = driver_id)))
                        where depot_id = :depot and (last_seen >= :from or driver_id in (select seen.driver from seen))""").param("depot", event.depotId()).param("from", event.from()).update();
    }
}
