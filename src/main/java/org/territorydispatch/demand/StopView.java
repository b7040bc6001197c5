package org.territorydispatch.demand;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.ETags;
import tools.jackson.databind.json.JsonMapper;

/** A stored stop, with the depot's defaults filled in. A list of these can be sent back as it is. */
record StopView(
        String id,

        @Schema(description = "Null only for a stop that was sent without coordinates, while its address has no place")
        @Nullable
        Double lat,

        @Nullable Double lon,

        @Schema(
                description =
                        "Only for a stop that was sent without coordinates: how it got its place, or why it has none. street and area are coarser than a house")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Geocode geocode,

        @JsonUnwrapped StopDetails details,

        @Schema(description = "Null while the depot has no cells, and for a stop out of reach that names none")
        @Nullable
        String cell,

        double serviceMinutes,
        double size,
        @Schema(example = "09:00") @Nullable String windowStart,
        @Schema(example = "12:00") @Nullable String windowEnd,
        int priority,
        @JsonUnwrapped StopNeeds needs,

        @Schema(description = "Who served it, by the record") @Nullable
        String driver,

        @Nullable String servedAt,

        @Schema(description = "Only once actuals have given a status or a time")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        DeliveryStatus status,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason) {

    static List<StopView> of(List<StopRow> rows, Depot depot) {
        return rows.stream().map(row -> of(row, depot)).toList();
    }

    /** The tag of a day's stops, which changes with anything that they show. */
    static String etag(List<StopView> stops) {
        return ETags.of(
                stops.stream().map(JsonMapper.shared()::writeValueAsString).toArray());
    }

    private static StopView of(StopRow row, Depot depot) {
        Instant servedAt = row.delivery().servedAt();
        Point place = row.site().point();
        return new StopView(
                row.id(),
                place == null ? null : place.lat(),
                place == null ? null : place.lon(),
                row.site().geocode(),
                row.details(),
                row.membership().cell(),
                row.serviceMinutes(depot),
                row.size(),
                Objects.toString(row.windowStart(), null),
                Objects.toString(row.windowEnd(), null),
                row.priority(),
                row.needs(),
                row.delivery().driver(),
                servedAt == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(servedAt.atZone(depot.zone())),
                row.delivery().outcome(),
                row.delivery().reason());
    }
}
