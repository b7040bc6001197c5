package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A plan's totals, and what familiarity does for it. Shares are of the stops served, from 0 to 1. */
public record PlanSummary(
        int drivers,
        @Schema(description = "Stops served") int stops,
        @Schema(description = "Stops left out") int unassigned,
        double durationMinutes,
        double distanceKm,
        double overtimeMinutes,
        double waitingMinutes,

        @Schema(description = "The duration plus the depot's prices for drivers, overtime and distance")
        double costMinutes,

        @Schema(description = "The share served by a driver whose level in the cell is under 1")
        double familiarShare,

        @Schema(description = "The share served by the driver whose core area holds the cell; null without a design")
        @Nullable
        Double coreDriverShare,

        @Schema(description = "How much longer strangers would take on the same routes")
        double minutesSavedByFamiliarity) {}
