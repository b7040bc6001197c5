package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Repository;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Stop;

/** The stop table, read and written a day at a time, so that memory never depends on the length of the record. */
@Repository
class StopStore {
    /** The days that the index stop_awaiting_geocoder lists. */
    private static final String AWAITING_GEOCODER =
            "id in (select day_id from stop where geocode in ('PENDING', 'GEOCODER_DOWN', 'NO_GEOCODER'))";

    private final JdbcTemplate jdbc;

    StopStore(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    List<StopRow> read(DayEntity day) {
        if (day.stopCount() == 0) {
            return List.of();
        }
        return jdbc.query(
                "select " + StopCodec.COLUMNS + " from stop where day_id = ? order by position",
                (result, index) -> StopCodec.read(new ResultValues(result)),
                day.id());
    }

    /** The details of the stops that have any, by id. */
    Map<String, StopDetails> details(DayEntity day) {
        Map<String, StopDetails> found = new HashMap<>();
        RowCallbackHandler collect = result -> {
            var columns = new ResultValues(result);
            found.put(columns.required(String.class), StopCodec.details(columns));
        };
        jdbc.query("""
                select id, name, address, phone, note, extra from stop
                where day_id = ? and num_nonnulls(name, address, phone, note, extra) > 0""", collect, day.id());
        return found;
    }

    /** The stops that were sent without coordinates. */
    List<StopRow> readGeocoded(DayEntity day) {
        return jdbc.query(
                "select " + StopCodec.COLUMNS + " from stop where day_id = ? and geocode is not null order by position",
                (result, index) -> StopCodec.read(new ResultValues(result)),
                day.id());
    }

    /** Newest first. */
    List<LocalDate> datesAwaitingGeocoder(String depotId) {
        return jdbc.query(
                "select date from delivery_day where depot_id = ? and " + AWAITING_GEOCODER + " order by date desc",
                (result, index) -> result.getObject(1, LocalDate.class),
                depotId);
    }

    List<String> depotsAwaitingGeocoder() {
        return jdbc.query(
                "select distinct depot_id from delivery_day where " + AWAITING_GEOCODER,
                (result, index) -> result.getString(1));
    }

    DayVisits visits(DayEntity day) {
        return visits(day, "day_id = ? and cell is not null", day.id());
    }

    /** The visits of these cells alone. {@link ReportStore} must have indexed the day's stops. */
    DayVisits visits(DayEntity day, Set<String> cells) {
        return visits(day, "cell = any (?) and report_day_id = ?", cells.toArray(String[]::new), day.id());
    }

    private DayVisits visits(DayEntity day, String condition, Object... values) {
        var found = new DayVisits(day.date(), new HashSet<>(), new HashSet<>());
        RowCallbackHandler collect = result -> {
            String driver = result.getString(2);
            if (driver == null) {
                found.unattributed().add(result.getString(1));
            } else {
                found.visits().add(new Visit(result.getString(1), driver));
            }
        };
        jdbc.query("select distinct cell, driver from stop where " + condition, collect, values);
        return found;
    }

    /** The days with a stop that named one of these cells, and is in another or none. */
    List<Long> daysDisplacedFrom(String depotId, Set<String> cells) {
        return jdbc.query("""
                select distinct d.id from stop s join delivery_day d on d.id = s.day_id
                where s.named_cell = any (?) and s.named_cell is not null and s.cell is distinct from s.named_cell
                  and d.depot_id = ?""", (result, index) -> result.getLong(1), cells.toArray(String[]::new), depotId);
    }

    /** Stores the stops that a user sent, with a new version if a plan for the old ones would not do for them. */
    boolean replace(Depot depot, DayEntity day, List<StopRow> before, List<StopRow> after) {
        if (before.size() != after.size() || !asPlanned(depot, day, before).equals(asPlanned(depot, day, after))) {
            Long version = jdbc.queryForObject("select nextval('stops_version_seq')", Long.class);
            day.stopsChanged(after.size(), Objects.requireNonNull(version));
        }
        return update(day, before, after);
    }

    /**
     * Stores the same stops with other cells or deliveries.
     *
     * @return whether anything differed
     */
    boolean update(DayEntity day, List<StopRow> before, List<StopRow> after) {
        if (before.equals(after)) {
            return false;
        }
        // Only the positions that differ are written, so that one stop's change does not rewrite its day.
        int[] changed = IntStream.range(0, Math.max(before.size(), after.size()))
                .filter(at -> at >= before.size()
                        || at >= after.size()
                        || !before.get(at).equals(after.get(at)))
                .toArray();
        if (!before.isEmpty()) {
            jdbc.update("delete from stop where day_id = ? and position = any (?)", day.id(), changed);
        }
        var copy = new CopyWriter(jdbc, "stop", "day_id, report_day_id, position, " + StopCodec.COLUMNS);
        for (int position : changed) {
            if (position < after.size()) {
                copy.field(day.id()).field(day.indexed() ? day.id() : null).field(position);
                StopCodec.values(after.get(position)).forEach(copy::field);
                copy.endRow();
            }
        }
        copy.flush();
        return true;
    }

    /** What a plan knows of each stop, by id. Of one without a place it knows only the id. */
    private static Map<String, Optional<Stop>> asPlanned(Depot depot, DayEntity day, List<StopRow> rows) {
        DayClock clock = depot.clock(day.date());
        return rows.stream()
                .collect(Collectors.toMap(
                        StopRow::id,
                        row -> row.located() ? Optional.of(EngineStops.of(row, depot, clock)) : Optional.empty()));
    }
}
