package org.territorydispatch.demand;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;

/** A stored stop, with the depot's defaults filled in. A list of these can be sent back as it is. */
record StopView(
        String id,
        double lat,
        double lon,

        @Schema(description = "Null while the depot has no cells, and for a stop out of reach that names none")
        @Nullable
        String cell,

        double serviceMinutes,
        double size,
        @Schema(example = "09:00") @Nullable String windowStart,
        @Schema(example = "12:00") @Nullable String windowEnd,
        int priority,

        @Schema(description = "Who served it, by the record") @Nullable
        String driver,

        @Nullable String servedAt) {

    static StopView of(StopRow row, Depot depot) {
        Instant servedAt = row.delivery().servedAt();
        return new StopView(
                row.id(),
                row.place().lat(),
                row.place().lon(),
                row.membership().cell(),
                row.serviceMinutes(depot),
                row.size(),
                Objects.toString(row.windowStart(), null),
                Objects.toString(row.windowEnd(), null),
                row.priority(),
                row.delivery().driver(),
                servedAt == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(servedAt.atZone(depot.zone())));
    }
}
