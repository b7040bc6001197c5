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

        @Schema(
                description =
                        "Covers preparation too. By default 5 for 1,000 stops, and from 0.5 to 60; with now, 0.25 for 1,000 stops")
        @Nullable
        Double timeLimitSeconds,

        @Schema(description = "Instead of a time limit: the same plan on any machine") @Nullable
        Long iterations,

        @Schema(description = "Overrides the depot's dial for this plan, from 0 to 1") @Nullable
        Double consistency,

        @Schema(description = "How much the same time of day matters, from 0 to 1. By default the depot's") @Nullable
        Double hourConsistency,

        @Schema(description = "How much even route durations matter, from 0 to 1. By default the depot's") @Nullable
        Double balance,

        @Schema(
                description =
                        "Use at least this many drivers, or all on duty if those are fewer. By default the depot's")
        @Nullable
        Integer minDrivers,

        @Nullable List<String> absentDrivers,

        @Schema(description = "On duty today in spite of their calendar") @Nullable
        List<String> presentDrivers,

        @Nullable List<Pin> pins,

        @Schema(
                description =
                        "A plan of this day to stay close to: its id, or \"committed\". Its policy, dials, absences, pins and now hold unless they are given here")
        @Nullable
        String basedOn,

        @Schema(
                description =
                        "With basedOn: plans only the rest of the day, from this time on the depot's clock or this timestamp. Parcels on board stay on their van",
                example = "11:00")
        @Nullable
        String now) {

    static final PlanRequest DEFAULT = within(null);

    static PlanRequest within(@Nullable Double seconds) {
        return new PlanRequest(null, null, null, seconds, null, null, null, null, null, null, null, null, null, null);
    }
}
