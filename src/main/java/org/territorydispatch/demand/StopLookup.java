package org.territorydispatch.demand;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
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

    /** By id, the stops that have details or needs, were looked up by address, or are done. */
    public Map<String, StopFacts> facts(String depotId, LocalDate date) {
        return facts(
                depotId,
                date,
                "(num_nonnulls(name, address, phone, note, extra, geocode, needs, status) > 0 or " + DONE + ")");
    }

    /** By id, the stops that are reported as delivered or failed, while neither the report nor a plan names a driver. */
    public Map<String, StopFacts> doneByNobody(String depotId, LocalDate date) {
        return facts(depotId, date, "driver is null and (status is not null or actual and served_at is not null)");
    }

    private Map<String, StopFacts> facts(String depotId, LocalDate date, String condition) {
        return jdbc
                .query(
                        "select " + StopCodec.COLUMNS + OF_DAY + condition,
                        (result, index) -> StopCodec.read(new ResultValues(result)),
                        depotId,
                        date)
                .stream()
                .collect(Collectors.toMap(StopRow::id, StopLookup::facts));
    }

    /** The stops that actuals report as delivered or failed by a known driver, in the day's order. */
    public List<DoneStop> done(String depotId, LocalDate date) {
        return jdbc.query(
                "select id, " + StopCodec.DELIVERY + OF_DAY + DONE + " order by position",
                (result, index) -> {
                    var values = new ResultValues(result);
                    String id = values.required(String.class);
                    StopRow.Delivery delivery = StopCodec.delivery(values);
                    return new DoneStop(
                            id,
                            Objects.requireNonNull(delivery.driver()),
                            delivery.servedAt(),
                            Objects.requireNonNullElse(delivery.status(), DeliveryStatus.DELIVERED),
                            delivery.reason());
                },
                depotId,
                date);
    }

    private static StopFacts facts(StopRow row) {
        StopRow.Delivery delivery = row.delivery();
        Geocode geocode = row.site().geocode();
        return new StopFacts(
                row.site().point(),
                row.details(),
                geocode != null && geocode.isCoarse() ? geocode.code() : null,
                delivery.actual() ? delivery.driver() : null,
                row.needs(),
                delivery.outcome(),
                delivery.reason(),
                delivery.outcome() == null ? null : delivery.servedAt());
    }

    /** A stop, and who was there by actuals. */
    public record DoneStop(
            String id,
            String driver,
            @Nullable Instant servedAt,
            DeliveryStatus status,
            @Nullable String reason) {
        /** A stop that was delivered. */
        public DoneStop(String id, String driver, @Nullable Instant servedAt) {
            this(id, driver, servedAt, DeliveryStatus.DELIVERED, null);
        }
    }
}
