package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simulation as it is asked for. */
record SimulationRequest(
        @Schema(description = "A made-up depot; the default where no depot is named") @Nullable
        GenerateRequest generate,

        @Schema(description = "A real depot, whose recorded days are planned again") @Nullable
        String depot,

        @Schema(description = "The first of its days. By default the last 30 are taken") @Nullable
        LocalDate from,

        @Nullable LocalDate to,

        @Schema(description = "By default all four policies, then core and no-core by the paper's method") @Nullable
        List<RunRequest> runs,

        @Schema(description = "The search time for each day of each run", defaultValue = "1") @Nullable
        Double secondsPerDay,

        @Schema(description = "Instead of a time: the same result on any machine") @Nullable
        Long iterationsPerDay,

        @Schema(description = "The dial of adaptive, from 0 to 1. By default the depot's own") @Nullable
        Double consistency,

        @Schema(description = "For cells, cores and searches", defaultValue = "1") @Nullable
        Long seed,

        @Schema(description = "How much the same time of day matters, from 0 to 1. By default the depot's own")
        @Nullable
        Double hourConsistency,

        @Schema(
                description =
                        "Multiplies each recorded day's number of stops; further ones are drawn from the other days",
                defaultValue = "1")
        @Nullable
        Double demandFactor,

        @Schema(description = "Drivers of the depot who are away on all the days. The result says what that costs")
        @Nullable
        List<String> absentDrivers) {

    static final SimulationRequest DEFAULTS =
            new SimulationRequest(null, null, null, null, null, null, null, null, null, null, null, null);

    record GenerateRequest(
            @Schema(defaultValue = "2000") @Nullable Integer customers,

            @Schema(
                    description = "Spread evenly, in clusters, or mixed",
                    allowableValues = {"R", "C", "RC"},
                    defaultValue = "RC")
            @Nullable
            String layout,

            @Schema(defaultValue = "30") @Nullable Integer days,

            @Schema(description = "For the customers and their orders", defaultValue = "1") @Nullable
            Long seed) {}

    record RunRequest(
            @Schema(
                    allowableValues = {"adaptive", "core", "no-core", "all-familiar", "as-driven"},
                    description =
                            "as-driven prices the recorded routes, and gives all runs the drivers who drove each day",
                    defaultValue = "adaptive")
            @Nullable
            String policy,

            @Schema(description = "False stops after the paper's method", defaultValue = "true") @Nullable
            Boolean improve) {}
}
