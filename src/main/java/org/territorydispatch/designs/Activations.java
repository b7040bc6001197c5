package org.territorydispatch.designs;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.territorydispatch.depots.Depot;

/** The log of when each design came into use. */
@Component
class Activations {
    private final JdbcClient sql;

    /** @param lastRecorded the depot's last recorded day at that moment */
    record Activation(
            UUID designId,
            OffsetDateTime activatedAt,
            @Nullable LocalDate lastRecorded) {}

    Activations(JdbcClient sql) {
        this.sql = sql;
    }

    /** The caller holds the depot's lock. */
    void add(String depotId, UUID designId) {
        sql.sql("""
                        insert into design_activation (depot_id, design_id, activated_at, last_recorded)
                        select :depot, :design, clock_timestamp(), max(date) from delivery_day where depot_id = :depot and recorded""").param("depot", depotId).param("design", designId).update();
    }

    /**
     * Design ids by the first day that can have been driven under them: the day after the activation, and after all
     * that was recorded by then. Where {@code planned} lies before the activation, the past is being played again, and
     * only the record counts. A design that was replaced before its first day is left out.
     */
    NavigableMap<LocalDate, String> byFirstDay(Depot depot, LocalDate planned) {
        NavigableMap<LocalDate, String> designs = new TreeMap<>();
        for (Activation activation : sql.sql(
                        "select design_id, activated_at, last_recorded from design_activation where depot_id = ? order by activated_at")
                .param(depot.id())
                .query(Activation.class)
                .list()) {
            LocalDate on =
                    activation.activatedAt().atZoneSameInstant(depot.zone()).toLocalDate();
            LocalDate last = activation.lastRecorded() == null ? LocalDate.MIN : activation.lastRecorded();
            LocalDate first = (on.isAfter(last) && !on.isAfter(planned) ? on : last).plusDays(1);
            designs.tailMap(first, true).clear();
            designs.put(first, activation.designId().toString());
        }
        return designs;
    }
}
