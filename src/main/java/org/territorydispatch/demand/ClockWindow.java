package org.territorydispatch.demand;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.tables.Listed;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** When service may start, on the depot's clock. One end may be open. */
public record ClockWindow(
        @Schema(type = "string", example = "09:00") @JsonSerialize(using = ToStringSerializer.class) @Nullable
        LocalTime start,

        @Schema(type = "string", example = "11:00") @JsonSerialize(using = ToStringSerializer.class) @Nullable
        LocalTime end) {

    /** As a table holds it. */
    @Override
    public String toString() {
        return new Listed.ClockSpan(start, end).toString();
    }
}
