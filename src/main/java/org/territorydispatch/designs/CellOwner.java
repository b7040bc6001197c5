package org.territorydispatch.designs;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputErrors;

/** A cell, or in a request several, and their driver. Any part may be missing in a request. */
public record CellOwner(
        @Schema(description = "A cell's id") @Nullable String cell,

        @Schema(description = "Its owner. In a move, null takes it out of core areas") @Nullable
        String driver,

        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(description = "In a request: several cells, in place of cell")
        @Nullable
        List<String> cells) {

    /** One cell. */
    public CellOwner(@Nullable String cell, @Nullable String driver) {
        this(cell, driver, null);
    }

    /**
     * Its cells, each once. Reports any that is missing or unknown.
     *
     * @param prefix what comes before its fields' names in the request
     */
    List<String> checkedCells(String prefix, Set<String> known, InputErrors errors) {
        List<String> all = new ArrayList<>();
        if (cell != null || cells == null) {
            DesignBrief.checkCell(prefix + "cell", cell, known, errors);
            all.add(cell == null ? "" : cell);
        } else if (cells.isEmpty()) {
            errors.add(prefix + "cells", "This is empty. Give the ids of some cells.");
        }
        for (int at = 0; cells != null && at < cells.size() && !errors.isFull(); at++) {
            DesignBrief.checkCell("%scells[%d]".formatted(prefix, at), cells.get(at), known, errors);
            all.add(cells.get(at));
        }
        return all.stream()
                .filter(id -> id != null && known.contains(id))
                .distinct()
                .toList();
    }
}
