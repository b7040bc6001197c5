package org.territorydispatch.fitting;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.platform.Problem;

/** Which recorded days to fit, and how to read their times. */
record CurveFitRequest(
        @Nullable LocalDate from,

        @Schema(description = "At most the last 180 recorded days up to this date are used") @Nullable
        LocalDate to,

        @Schema(
                description =
                        "Whether servedAt is the start of a stop's service, or its end, as with a scan at the door",
                allowableValues = {"start", "end"},
                defaultValue = "start")
        @Nullable
        String servedAtMarks,

        @Schema(
                description =
                        "The first days, which only build up levels. Use about 10 if the drivers knew their areas before the record began",
                defaultValue = "0")
        @Nullable
        Integer warmUpDays) {
    static final int MOST_DAYS = 180;
    static final CurveFitRequest DEFAULT = new CurveFitRequest(null, null, null, null);

    CurveFitRequest {
        servedAtMarks = Objects.requireNonNullElse(servedAtMarks, "start");
        warmUpDays = Objects.requireNonNullElse(warmUpDays, 0);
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
        if (warmUpDays < 0 || warmUpDays >= MOST_DAYS) {
            throw Problem.invalid(
                    "warmUpDays", "%d is out of range. Give 0 to %d.".formatted(warmUpDays, MOST_DAYS - 1));
        }
    }
}
