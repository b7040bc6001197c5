package org.territorydispatch.platform;

import io.swagger.v3.oas.annotations.media.Schema;

/** One fault in a request: its place as the user sees it, and what is wrong with the value and how to mend it. */
public record InputError(
        @Schema(example = "row 12, column lat") String where,

        @Schema(example = "91 is not a latitude. Give degrees from -90 to 90.")
        String message) {}
