package org.territorydispatch.cells;

import io.swagger.v3.oas.annotations.media.Schema;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.engine.cells.CellDemand;

/** A cell on the wire. What is read can be sent back as it is. */
record CellView(
        @Schema(example = "A1", requiredMode = Schema.RequiredMode.REQUIRED)
        String id,

        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) CellLocation location,

        @Schema(description = "Stops a day", example = "4.2")
        double meanStops,

        @Schema(example = "1.8") double stdDevStops,

        @Schema(description = "A stranger's service plus travel inside the cell", example = "5.1")
        double minutesPerStop) {

    record CellLocation(
            @Schema(example = "52.53") double lat,
            @Schema(example = "13.39") double lon) {}

    static CellView of(DepotCell cell, CellDemand demand) {
        return new CellView(
                cell.id(),
                new CellLocation(cell.location().lat(), cell.location().lon()),
                demand.meanStops(),
                demand.stdDevStops(),
                demand.minutesPerStop());
    }
}
