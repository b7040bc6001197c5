package org.territorydispatch.depots;

import com.fasterxml.jackson.annotation.JsonProperty;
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
        @JsonProperty("break") @Nullable BreakSettings rest)
        implements ShiftFields {

    /** A driver who works the depot's shift. */
    public RosterEntry(String id, @Nullable String name) {
        this(id, name, null, null, null, null, null);
    }
}
