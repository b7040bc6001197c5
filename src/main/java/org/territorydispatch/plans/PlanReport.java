package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;

/** What familiarity has done over a run of committed plans. */
public record PlanReport(
        @Schema(
                description =
                        "For each cell, the share of its days on which its most frequent driver came; averaged over cells")
        double consistency,

        @Schema(description = "The share of all stops served by a driver who knew the cell")
        double familiarShare,

        double durationMinutes,
        double minutesSavedByFamiliarity,
        @Schema(description = "Oldest first") List<ReportedDay> days) {

    public record ReportedDay(
            LocalDate date,
            String plan,
            PlanSummary summary,

            @Schema(description = "Over the report's days up to this one")
            double consistency) {}
}
