package org.territorydispatch.depots;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A driver on the roster. Whatever is left out follows the depot's settings. */
public record RosterEntry(
        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) String id,
        @Nullable String name,
        @Schema(example = "08:00") @Nullable String shiftStart,
        @Nullable Double shiftMinutes,
        @Nullable Double maxOvertimeMinutes,
        @Nullable Double capacity,
        @JsonProperty("break") @Nullable BreakSettings rest,
        @JsonUnwrapped VehicleSettings vehicle,
        @JsonUnwrapped DriverCalendar calendar)
        implements ShiftFields {

    /** A driver who works every day, with the depot's kind of van. */
    public RosterEntry(
            String id,
            @Nullable String name,
            @Nullable String shiftStart,
            @Nullable Double shiftMinutes,
            @Nullable Double maxOvertimeMinutes,
            @Nullable Double capacity,
            @Nullable BreakSettings rest) {
        this(
                id,
                name,
                shiftStart,
                shiftMinutes,
                maxOvertimeMinutes,
                capacity,
                rest,
                VehicleSettings.NONE,
                DriverCalendar.EVERY_DAY);
    }

    /** A driver who works the depot's shift. */
    public RosterEntry(String id, @Nullable String name) {
        this(id, name, null, null, null, null, null);
    }

    public RosterEntry with(DriverCalendar other) {
        return new RosterEntry(id, name, shiftStart, shiftMinutes, maxOvertimeMinutes, capacity, rest, vehicle, other);
    }
}
