package org.territorydispatch.times;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.platform.Problem;

/** Which recorded days to fit, and how to read their times. */
record TimeFitRequest(
        @Schema(description = "The first recorded day to use") @Nullable
        LocalDate from,

        @Schema(description = "At most the last 180 recorded days up to this date are used") @Nullable
        LocalDate to,

        @Schema(description = "Whether each driver may get a pace of their own", defaultValue = "false") @Nullable
        Boolean byDriver,

        @Schema(
                description =
                        "Whether servedAt is the start of a stop's service, or its end, as with a scan at the door",
                allowableValues = {"start", "end"},
                defaultValue = "start")
        @Nullable
        String servedAtMarks) {
    static final int MOST_DAYS = 180;
    static final TimeFitRequest DEFAULT = new TimeFitRequest(null, null, null, null);

    TimeFitRequest {
        byDriver = Objects.requireNonNullElse(byDriver, false);
        servedAtMarks = Objects.requireNonNullElse(servedAtMarks, "start");
        if (from != null) {
            Calendar.require("from", from);
        }
        if (to != null) {
            Calendar.require("to", to);
        }
        if (from != null && to != null && to.isBefore(from)) {
            throw Problem.invalid("to", "%s is before from, %s. Swap the two.".formatted(to, from));
        }
        if (!servedAtMarks.equals("start") && !servedAtMarks.equals("end")) {
            throw Problem.invalid("servedAtMarks", Problem.quote(servedAtMarks) + " is not allowed. Use start or end.");
        }
    }
}
