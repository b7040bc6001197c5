package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What familiarity has done over a run of committed plans. */
public record PlanReport(
        @Schema(
                description =
                        "For each cell, the share of its days on which its most frequent driver came; averaged over cells")
        double consistency,

        @Schema(
                description =
                        "The share of a cell's days on which one of its two most frequent drivers came; averaged over cells")
        double twoFaces,

        @Schema(
                description =
                        "The mean distance of a cell's planned time of day from its median; averaged over cells with five days or more, and null if there are none")
        @Nullable
        Double hourDriftMinutes,

        @Schema(description = "The share of all stops served by a driver who knew the cell")
        double familiarShare,

        double durationMinutes,
        double minutesSavedByFamiliarity,
        @Schema(description = "Oldest first") List<ReportedDay> days) {

    /** A report on days on which no cell had a second driver or a known hour. */
    public PlanReport(
            double consistency,
            double familiarShare,
            double durationMinutes,
            double minutesSavedByFamiliarity,
            List<ReportedDay> days) {
        this(consistency, consistency, null, familiarShare, durationMinutes, minutesSavedByFamiliarity, days);
    }

    public record ReportedDay(
            LocalDate date,
            String plan,
            PlanSummary summary,

            @Schema(description = "Over the report's days up to this one")
            double consistency) {}
}
