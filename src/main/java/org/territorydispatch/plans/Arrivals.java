package org.territorydispatch.plans;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.plans.RouteView.RouteStop;

/** The time of day at which cells were served: by committed plans, and by scans where there are any. */
@Component
class Arrivals {
    /** A large depot's usual hours come from fewer days, so that reading them stays a small part of its plan's time. */
    private static final int MOST_STOPS_READ = 150_000;

    private final JdbcClient sql;

    Arrivals(JdbcClient sql) {
        this.sql = sql;
    }

    /** Keeps the arrivals of a plan that is being committed, in that transaction. */
    void store(PlanView plan) {
        List<RouteStop> stops =
                plan.routes().stream().flatMap(route -> route.stops().stream()).toList();
        Map<String, Double> byCell = stops.stream()
                .filter(stop -> stop.cell() != null)
                .collect(Collectors.groupingBy(
                        stop -> Objects.requireNonNull(stop.cell()),
                        Collectors.averagingLong(stop -> stop.arrival().toEpochSecond())));
        sql.sql("insert into plan_arrivals values (?, ?, ?, ?, ?) on conflict do nothing")
                .param(UUID.fromString(plan.id()))
                .param(stops.stream().map(RouteStop::id).toArray(String[]::new))
                .param(stops.stream()
                        .mapToLong(stop -> stop.arrival().toEpochSecond())
                        .toArray())
                .param(byCell.keySet().toArray(String[]::new))
                .param(byCell.values().stream().mapToLong(Math::round).toArray())
                .update();
    }

    /** By cell, the mean arrival of a committed plan, in minutes that the clock shows since its day's midnight. */
    Map<String, Double> planned(Depot depot, UUID plan, LocalDate date) {
        Map<String, Double> minutes = new HashMap<>();
        RowCallbackHandler collect = row -> {
            Duration shown =
                    Duration.between(date.atStartOfDay(), time(depot, row).toLocalDateTime());
            minutes.put(row.getString("cell"), shown.toSeconds() / 60.0);
        };
        sql.sql("select unnest(cells) as cell, unnest(cell_seconds) as seconds from plan_arrivals where plan_id = ?")
                .param(plan)
                .query(collect);
        return minutes;
    }

    /**
     * The recorded days before a date, oldest first: by today's cell, the mean time at its stops, as the engine's minute
     * of that date at which the clock shows the same. A stop's {@code servedAt} outranks its planned arrival.
     */
    List<Map<String, Double>> before(Depot depot, LocalDate date) {
        DayClock clock = depot.clock(date);
        Map<LocalDate, Map<String, Double>> days = new TreeMap<>();
        RowCallbackHandler collect = row -> {
            LocalDate day = row.getObject("date", LocalDate.class);
            ZonedDateTime sameTime = time(depot, row).plusDays(ChronoUnit.DAYS.between(day, date));
            days.computeIfAbsent(day, first -> new HashMap<>())
                    .put(row.getString("cell"), clock.minuteOf(sameTime.toInstant()));
        };
        sql.sql("""
                        select day.date, cell.*
                        from (select id, date, sum(stop_count) over (order by date desc) - stop_count as later_stops
                              from delivery_day where depot_id = :depot and date < :date and recorded
                              order by date desc limit :days) day,
                        lateral (
                            select cell, avg(seconds)::bigint as seconds
                            from (select max(cell) as cell, coalesce(max(served), max(planned)) as seconds
                                  from (select id, cell, date_part('epoch', served_at) as served, null::bigint as planned
                                        from stop where day_id = day.id and (driver is not null or served_at is not null)
                                        union all
                                        select unnest(stops), null, null, unnest(stop_seconds)
                                        from plan join plan_arrivals on plan_id = plan.id
                                        where depot_id = :depot and date = day.date and status = 'COMMITTED') both_sources
                                  group by id) stops
                            where cell is not null and seconds is not null group by cell) cell
                        where day.later_stops < :stops""")
                .param("depot", depot.id())
                .param("date", date)
                .param("days", Territories.RECENT_DAYS)
                .param("stops", MOST_STOPS_READ)
                .query(collect);
        return List.copyOf(days.values());
    }

    private static ZonedDateTime time(Depot depot, ResultSet row) throws SQLException {
        return Instant.ofEpochSecond(row.getLong("seconds")).atZone(depot.zone());
    }
}
