package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputErrors;

/** A request to give cells to a driver. */
record CellMove(
        @Schema(description = "The cell to move. Give this or cells") @Nullable
        String cell,

        @Schema(description = "Several cells to move in one step") @Nullable
        List<String> cells,

        @Schema(description = "Their new owner. Null takes them out of core areas") @Nullable
        String driver) {

    /** Its cells, each once. Reports any that is missing or unknown. */
    List<String> checkedCells(Set<String> known, InputErrors errors) {
        List<String> all = new ArrayList<>();
        if (cell != null || cells == null) {
            DesignBrief.checkCell("cell", cell, known, errors);
            all.add(cell == null ? "" : cell);
        } else if (cells.isEmpty()) {
            errors.add("cells", "This is empty. Give the ids of the cells to move.");
        }
        for (int at = 0; cells != null && at < cells.size() && !errors.isFull(); at++) {
            DesignBrief.checkCell("cells[%d]".formatted(at), cells.get(at), known, errors);
            all.add(cells.get(at));
        }
        return all.stream().distinct().toList();
    }
}
