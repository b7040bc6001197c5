package org.territorydispatch.demand;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Repository;

/** What plans need of a day's stops beside the engine's input. Each call reads only the stops that have something. */
@Repository
public class StopLookup {
    private static final String OF_DAY =
            " from stop where day_id = (select id from delivery_day where depot_id = ? and date = ?) and ";
    private static final String DONE = "(actual and driver is not null)";

    private final JdbcTemplate jdbc;

    StopLookup(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** By id, the stops that have details, were looked up by address, or are done. */
    public Map<String, StopFacts> facts(String depotId, LocalDate date) {
        Map<String, StopFacts> found = new HashMap<>();
        RowCallbackHandler collect = result -> {
            String lookedUp = result.getString("geocode");
            StopRow.Site site = StopCodec.site(
                    result.getObject("lat", Double.class), result.getObject("lon", Double.class), lookedUp);
            String coarseMatch = site.isCoarse() ? Geocode.valueOf(lookedUp).code() : null;
            found.put(
                    result.getString("id"),
                    new StopFacts(site.point(), details(result), coarseMatch, result.getString("done_by")));
        };
        jdbc.query(
                "select name, address, phone, note, extra, id, lat, lon, geocode, case when actual then driver end as done_by"
                        + OF_DAY + "(num_nonnulls(name, address, phone, note, extra, geocode) > 0 or " + DONE + ")",
                collect,
                depotId,
                date);
        return found;
    }

    /** The stops that actuals report as served, in the day's order. */
    public List<DoneStop> done(String depotId, LocalDate date) {
        return jdbc.query(
                "select id, driver, served_at" + OF_DAY + DONE + " order by position",
                (result, index) -> {
                    OffsetDateTime servedAt = result.getObject(3, OffsetDateTime.class);
                    return new DoneStop(
                            result.getString(1), result.getString(2), servedAt == null ? null : servedAt.toInstant());
                },
                depotId,
                date);
    }

    /** Reads the first columns of the present row. */
    private static StopDetails details(ResultSet result) throws SQLException {
        return StopCodec.details(new StopCodec.Values<SQLException>() {
            private int column;

            @Override
            public <T> @Nullable T next(Class<T> type) throws SQLException {
                column++;
                return result.getObject(column, type);
            }
        });
    }

    /** A stop, and who served it by actuals. */
    public record DoneStop(
            String id, String driver, @Nullable Instant servedAt) {}
}
