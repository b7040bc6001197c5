package org.territorydispatch.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.platform.Problem;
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
    private static final int NAMED = 5;

    /** Adds a warning that names the first few of these, if there are any. */
    static void warn(List<Warning> warnings, String code, String opening, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(new Warning(code, "%s: %s.".formatted(opening, some(names))));
        }
    }

    static String some(List<String> names) {
        String first = String.join(
                ", ", names.stream().limit(NAMED).map(Problem::quote).toList());
        return names.size() > NAMED ? "%s and %d more".formatted(first, names.size() - NAMED) : first;
    }
}
