package org.territorydispatch.depots;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One break, all of which lies between two clock times. */
public record BreakSettings(
        @Schema(description = "0 is no break, and needs no window", example = "30") @Nullable
        Double minutes,

        @Schema(description = "The break starts no earlier", example = "11:30") @Nullable
        String windowStart,

        @Schema(description = "The break ends no later", example = "14:00") @Nullable
        String windowEnd) {}
