package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to plan a day, as it was asked for. Every field is optional. */
record PlanRequest(
        @Schema(defaultValue = "adaptive") @Nullable PlanPolicy policy,

        @Schema(description = "False stops after the paper's method", defaultValue = "true") @Nullable
        Boolean improve,

        @Schema(defaultValue = "1") @Nullable Long seed,

        @Schema(description = "Covers preparation too. By default 5 for 1,000 stops, and from 0.5 to 60") @Nullable
        Double timeLimitSeconds,

        @Schema(description = "Instead of a time limit: the same plan on any machine") @Nullable
        Long iterations,

        @Schema(description = "Overrides the depot's dial for this plan, from 0 to 1") @Nullable
        Double consistency,

        @Nullable List<String> absentDrivers,
        @Nullable List<Pin> pins,

        @Schema(
                description =
                        "A plan of this day to stay close to: its id, or \"committed\". Its policy, dial, absences and pins hold unless they are given here")
        @Nullable
        String basedOn) {

    static final PlanRequest DEFAULT = new PlanRequest(null, null, null, null, null, null, null, null, null);

    static PlanRequest within(double seconds) {
        return new PlanRequest(null, null, null, seconds, null, null, null, null, null);
    }
}
