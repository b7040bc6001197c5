package org.territorydispatch.cells;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

record GenerateCellsRequest(
        @Schema(
                description = "How many cells. By default about 15 for each driver's day of work, and at most one for"
                        + " every five distinct places")
        @Nullable
        Integer count,

        @Schema(defaultValue = "1") @Nullable Long seed) {}
