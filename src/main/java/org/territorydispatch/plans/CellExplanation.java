package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who serves a cell in a plan and why, and what other drivers would cost. */
record CellExplanation(
        @Schema(example = "A1") String cell,

        @Schema(description = "One, or several if the cell is split")
        List<ChosenDriver> drivers,

        @Schema(
                description =
                        "The owner of the cell's core area. Null outside the core areas, and if another design has been activated since")
        @Nullable
        String owner,

        @Schema(
                description =
                        "The median time of day at which the cell has been served lately; null if none is on record",
                example = "10:35")
        @Nullable
        String usualTime,

        @Schema(description = "Up to three other drivers on duty, best first")
        List<AlternativeDriver> alternatives) {

    record ChosenDriver(
            String driver,
            @Nullable String driverName,

            @Schema(description = "How many of the cell's stops they serve")
            int stops,

            @Schema(
                    allowableValues = {
                        "done",
                        "pinned",
                        "given",
                        "owner",
                        "relief",
                        "cover",
                        "earlier-plan",
                        "usual-driver",
                        "expected",
                        "familiar",
                        "suits-route"
                    })
            String reason,

            @Schema(description = "Sentences to show as they are")
            String explanation) {}

    /** What moving the whole cell to this driver would do, with no other cell changing hands. */
    record AlternativeDriver(
            String driver,
            @Nullable String driverName,

            @Schema(description = "The change in the routes' durations; negative if it saves minutes today")
            double extraMinutes,

            @Schema(description = "The change in the plan's cost, which also counts drivers, overtime and distance")
            double extraCostMinutes,

            @Schema(description = "Their time in the cell as a share of a stranger's")
            double level,

            @Schema(description = "On how many of the last 30 recorded days they served the cell")
            int recentVisits,

            @Schema(description = "Whether their route would keep every limit")
            boolean fits,

            @Schema(description = "Sentences to show as they are")
            String explanation) {}
}
