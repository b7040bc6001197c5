package org.territorydispatch.designs;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of today's cells, and its part in a design. */
record DesignedCell(
        String cell,
        Zone zone,

        @Schema(description = "Null outside core areas") @Nullable
        String driver,

        double lat,
        double lon) {

    /** The kind of ground. */
    @Schema(name = "CellZone")
    enum Zone {
        CORE,
        FLEX,
        UNASSIGNED;

        @JsonValue
        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static List<DesignedCell> all(DesignDocument design, List<PlacedCell> cells) {
        CellLayout layout = design.laidOver(cells);
        Map<String, String> owners = layout.owners();
        List<DesignedCell> rows = new ArrayList<>();
        for (PlacedCell cell : cells) {
            String driver = owners.get(cell.id());
            Zone zone =
                    driver != null ? Zone.CORE : layout.flexZone().contains(cell.id()) ? Zone.FLEX : Zone.UNASSIGNED;
            rows.add(new DesignedCell(cell.id(), zone, driver, cell.lat(), cell.lon()));
        }
        return rows;
    }
}
