package org.territorydispatch.demand;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Reads and writes the deliveries of single stops, without touching the rest of their day. The caller holds the lock. */
@Repository
class ReportStore {
    private static final String SELECT = "select id, position, cell, " + StopCodec.DELIVERY + " from stop where ";
    private static final int BATCH = 1000;

    private final JdbcTemplate jdbc;

    /** As much of a stored stop as a report needs. */
    record Entry(String id, int position, @Nullable String cell, StopRow.Delivery delivery) {
        Entry with(StopRow.Delivery other) {
            return new Entry(id, position, cell, other);
        }
    }

    ReportStore(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Finds a stop by an index, into which the day's first report puts its stops. Null if the day has no such stop. */
    @Nullable
    Entry find(DayEntity day, String id) {
        List<Entry> found = jdbc.query(SELECT + "id = ? and report_day_id = ?", ReportStore::entry, id, day.id());
        if (found.isEmpty()) {
            return index(day) ? find(day, id) : null;
        }
        return found.get(0);
    }

    /** Returns whether that put any stop into the index. From then on {@link StopStore} keeps the day's stops in it. */
    private boolean index(DayEntity day) {
        if (day.indexed()) {
            return false;
        }
        day.markIndexed();
        return jdbc.update("update stop set report_day_id = day_id where day_id = ?", day.id()) > 0;
    }

    Map<String, Entry> all(DayEntity day) {
        return jdbc.query(SELECT + "day_id = ?", ReportStore::entry, day.id()).stream()
                .collect(Collectors.toMap(Entry::id, Function.identity()));
    }

    void write(DayEntity day, List<Entry> entries) {
        jdbc.batchUpdate(
                "update stop set (" + StopCodec.DELIVERY + ") = (?, ?, ?, ?, ?) where day_id = ? and position = ?",
                entries,
                BATCH,
                (update, entry) -> {
                    StopRow.Delivery delivery = entry.delivery();
                    Instant servedAt = delivery.servedAt();
                    update.setString(1, delivery.driver());
                    update.setObject(
                            2,
                            servedAt == null ? null : servedAt.atOffset(ZoneOffset.UTC),
                            Types.TIMESTAMP_WITH_TIMEZONE);
                    update.setBoolean(3, delivery.actual());
                    update.setString(4, Objects.toString(delivery.status(), null));
                    update.setString(5, delivery.reason());
                    update.setLong(6, day.id());
                    update.setInt(7, entry.position());
                });
    }

    private static Entry entry(ResultSet result, int index) throws SQLException {
        var values = new ResultValues(result);
        return new Entry(
                values.required(String.class),
                values.required(Integer.class),
                values.next(String.class),
                StopCodec.delivery(values));
    }
}
