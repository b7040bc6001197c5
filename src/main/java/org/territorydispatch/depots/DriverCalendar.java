package org.territorydispatch.depots;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.tables.Listed;

/** When a driver works. With nothing set, that is every day. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DriverCalendar(
        @ArraySchema(arraySchema = @Schema(description = "Default: every day. In a table, Mon-Wed or Mon, Thu"))
        @Nullable
        List<Weekday> workdays,

        @ArraySchema(
                arraySchema = @Schema(description = "In a table, 2025-08-04 to 2025-08-15; 2025-09-01"),
                maxItems = Listed.MOST_DATE_SPANS)
        @Nullable
        List<Absence> absences,

        @Schema(description = "They are not planned before this date") @Nullable
        LocalDate firstDay,

        @Schema(description = "They are not planned after this date") @Nullable
        LocalDate lastDay) {

    public static final DriverCalendar EVERY_DAY = new DriverCalendar(null, null, null, null);

    /** A holiday or a sick leave. Both dates are included. */
    public record Absence(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED)
            LocalDate from,

            @Schema(requiredMode = Schema.RequiredMode.REQUIRED)
            LocalDate to) {}

    public DriverCalendar {
        workdays = workdays == null ? null : List.copyOf(workdays);
        absences = absences == null || absences.isEmpty() ? null : List.copyOf(absences);
    }

    public Duty dutyOn(LocalDate date) {
        if (!employedOn(date)) {
            return Duty.NOT_EMPLOYED;
        }
        if (!worksOn(date.getDayOfWeek())) {
            return Duty.DAY_OFF;
        }
        return isAway(date) ? Duty.ABSENT : Duty.ON_DUTY;
    }

    public boolean isOnDuty(LocalDate date) {
        return dutyOn(date) == Duty.ON_DUTY;
    }

    /** Whether it is one of their workdays in an ordinary week. */
    public boolean worksOn(DayOfWeek day) {
        return workdays == null || workdays.contains(Weekday.of(day));
    }

    /** Whether they are absent or not employed, whatever the day of the week. */
    public boolean isAway(LocalDate date) {
        return !employedOn(date)
                || (absences != null
                        && absences.stream().anyMatch(span -> !date.isBefore(span.from()) && !date.isAfter(span.to())));
    }

    void check(FieldChecks checks) {
        if (firstDay != null && lastDay != null && lastDay.isBefore(firstDay)) {
            checks.reject(
                    "lastDay",
                    "%s is before firstDay, %s. Swap the two dates, or leave one out.".formatted(lastDay, firstDay));
        }
    }

    private boolean employedOn(LocalDate date) {
        return (firstDay == null || !date.isBefore(firstDay)) && (lastDay == null || !date.isAfter(lastDay));
    }
}
