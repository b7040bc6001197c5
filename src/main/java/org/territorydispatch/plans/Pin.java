package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A dispatcher's order. Every part may be missing in a request; a pin that was accepted is whole. */
@Schema(description = "Gives either a cell or a stop to a driver")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Pin(
        @Nullable String cell,
        @Nullable String stop,
        @Nullable String driver,

        @Schema(
                description =
                        "Only in the move of a stop: its number on the receiving route, from 1. The other stops then keep their order")
        @Nullable
        Integer position) {

    public Pin(@Nullable String cell, @Nullable String stop, @Nullable String driver) {
        this(cell, stop, driver, null);
    }
}
