package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.List;

/** How far a day's committed plan has got. */
@Schema(name = "DayProgress")
record ProgressView(
        @Schema(description = "The committed plan") String plan,

        @Schema(description = "The time that the arrivals are expected from")
        OffsetDateTime now,

        @Schema(
                description =
                        "The day's stops have changed since the plan was made. New stops are on no route until a replan is committed")
        boolean stale,

        List<RouteProgress> routes) {}
