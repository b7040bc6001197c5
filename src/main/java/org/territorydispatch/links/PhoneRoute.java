package org.territorydispatch.links;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.StopDetails;
import org.territorydispatch.plans.RouteProgress;

/** All that a link shows. It lists its fields one by one, so that nothing added to plans reaches a phone by accident. */
record PhoneRoute(
        LocalDate date,

        @Schema(description = "The driver's name, or else their id")
        String driver,

        @Schema(description = "The service's clock, by which the page corrects the phone's")
        Instant now,

        @Schema(description = "The link stops working then") Instant expiresAt,

        @Schema(
                description =
                        "The done stops, then the open ones in order. Empty until a plan gives the driver a route")
        List<PhoneStop> stops) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record PhoneStop(
            String id,

            @Schema(allowableValues = {"open", "delivered", "failed"})
            String status,

            @Schema(description = "Why it failed") @Nullable String reason,

            @Schema(description = "The expected arrival at an open stop") @Nullable
            OffsetDateTime eta,

            @Nullable OffsetDateTime windowStart,
            @Nullable OffsetDateTime windowEnd,

            @Schema(description = "From 1, on a route that returns to reload") @Nullable
            Integer trip,

            @Schema(description = "Whether something is left here")
            boolean delivers,

            @Schema(description = "Whether something is picked up here")
            boolean collects,

            double lat,
            double lon,
            @Nullable String name,
            @Nullable String address,
            @Nullable String phone,
            @Nullable String note) {

        static PhoneStop of(RouteProgress.StopProgress stop) {
            StopDetails details = stop.details();
            boolean collects = stop.pickupSize() != null && stop.pickupSize() > 0;
            return new PhoneStop(
                    stop.id(),
                    stop.status(),
                    stop.reason(),
                    stop.eta(),
                    stop.windowStart(),
                    stop.windowEnd(),
                    stop.trip(),
                    stop.size() > 0 || !collects,
                    collects,
                    stop.lat(),
                    stop.lon(),
                    details.name(),
                    details.address(),
                    details.phone(),
                    details.note());
        }
    }
}
