package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.StopDetails;
import org.territorydispatch.demand.StopNeeds;

/** How far one driver has got with their route in the committed plan. */
public record RouteProgress(
        String driver,
        @Nullable String driverName,
        @Schema(description = "Stops delivered or failed") int done,

        @Schema(description = "Those of the done stops that failed")
        int failed,

        int left,

        @Schema(description = "How far behind the plan the driver is; 0 if on time or ahead")
        double minutesLate,

        @Schema(description = "When the route is now expected to end")
        OffsetDateTime end,

        @Schema(description = "Whether one of its stops is at risk")
        boolean atRisk,

        @Schema(description = "The done stops, and then the open ones in their planned order")
        List<StopProgress> stops) {

    /** One stop of the route. */
    public record StopProgress(
            String id,

            @Schema(allowableValues = {OPEN, "delivered", "failed"})
            String status,

            @Schema(description = "The expected arrival; null once the stop is done") @Nullable
            OffsetDateTime eta,

            @Schema(
                    description =
                            "Its window will be missed, or the driver cannot serve it and end the route within the shift and its overtime")
            boolean atRisk,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            OffsetDateTime servedAt,

            @Schema(description = "As reported with the status") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String reason,

            double lat,
            double lon,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            OffsetDateTime windowStart,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            OffsetDateTime windowEnd,

            @Schema(description = "Only for a van that may reload") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Integer trip,

            double size,
            @JsonUnwrapped StopNeeds needs,
            @JsonUnwrapped StopDetails details) {

        /** The status of a stop that is not done. */
        public static final String OPEN = "open";

        public @Nullable Double pickupSize() {
            return needs.pickupSize();
        }
    }
}
