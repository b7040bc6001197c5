package org.territorydispatch.demand;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;

/** A day in a list. */
record DaySummary(
        LocalDate date,
        int stops,

        @Schema(description = "Whether it came as history, or a plan or actuals for it were committed")
        boolean recorded) {}
