package org.territorydispatch.demand;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/** A {@link StopRow} as columns, in the one order in which they are written and read. */
final class StopColumns {
    static final String NAMES = "id, lat, lon, named_cell, cell, service_minutes, size, window_start_second, "
            + "window_end_second, priority, driver, served_at, actual";

    private StopColumns() {}

    static CopyWriter write(StopRow row, CopyWriter copy) {
        return copy.field(row.id())
                .field(row.place().lat())
                .field(row.place().lon())
                .field(row.membership().named())
                .field(row.membership().cell())
                .field(row.serviceMinutes())
                .field(row.size())
                .field(second(row.windowStart()))
                .field(second(row.windowEnd()))
                .field(row.priority())
                .field(row.delivery().driver())
                .field(row.delivery().servedAt())
                .field(row.delivery().actual());
    }

    static StopRow read(ResultSet result) throws SQLException {
        OffsetDateTime servedAt = result.getObject(12, OffsetDateTime.class);
        return new StopRow(
                result.getString(1),
                new Point(result.getDouble(2), result.getDouble(3)),
                new StopRow.Membership(result.getString(4), result.getString(5)),
                result.getObject(6, Double.class),
                result.getDouble(7),
                time(result.getObject(8, Integer.class)),
                time(result.getObject(9, Integer.class)),
                result.getInt(10),
                new StopRow.Delivery(
                        result.getString(11), servedAt == null ? null : servedAt.toInstant(), result.getBoolean(13)));
    }

    private static @Nullable Integer second(@Nullable LocalTime time) {
        return time == null ? null : time.toSecondOfDay();
    }

    private static @Nullable LocalTime time(@Nullable Integer second) {
        return second == null ? null : LocalTime.ofSecondOfDay(second);
    }
}
