package org.territorydispatch.plans;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.designs.Tenures;
import org.territorydispatch.engine.routing.Territories;

/** Finds the core cells whose owner has changed lately. Only those are handed over. */
@Service
public class HandOvers {
    /** The recent days, and more before them: the design of an earlier plan holds for later days that have none. */
    private static final int PLANS_READ = 2 * Territories.RECENT_DAYS;

    private final JdbcClient sql;
    private final Tenures tenures;

    record Committed(LocalDate date, String origin) {}

    HandOvers(JdbcClient sql, Tenures tenures) {
        this.sql = sql;
        this.tenures = tenures;
    }

    /** {@link Territories#daysBeforeOwner} on this date. A plan that posted history has superseded still counts. */
    @Transactional(readOnly = true)
    public Map<String, Integer> daysBeforeOwner(Depot depot, LocalDate date) {
        Map<LocalDate, Optional<String>> planned = new HashMap<>();
        sql.sql("""
                        select distinct on (date) date, origin from plan
                        where depot_id = ? and date < ? and committed_at is not null
                        order by date desc, committed_at desc limit ?""")
                .params(depot.id(), date, PLANS_READ)
                .query(Committed.class)
                .list()
                .forEach(plan -> planned.put(
                        plan.date(),
                        Optional.ofNullable(
                                StoredJson.read(plan.origin(), PlanOrigin.class).design())));
        return tenures.daysBeforeOwner(depot, date, planned);
    }
}
