package org.territorydispatch.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.TableReport;

/**
 * An upload of cells, read and sound in itself.
 *
 * @param cells with distinct ids
 * @param idProperty the GeoJSON property that gave the ids
 * @param table null for GeoJSON
 */
record PostedCells(
        List<DepotCell> cells,
        List<Warning> warnings,
        @Nullable String idProperty,
        @Nullable TableReport table) {
    /** Adds a warning that names the first few of these, if there are any. */
    static void warn(List<Warning> warnings, String code, String opening, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(new Warning(code, "%s: %s.".formatted(opening, Figures.names(names))));
        }
    }
}
