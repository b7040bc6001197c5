package org.territorydispatch.engine.cores;

import java.util.List;

/**
 * A driver's cells.
 *
 * @param seedCell the cell from which the core's travel is measured
 */
public record Territory(String driver, String seedCell, List<String> cells) {
    public Territory {
        cells = cells.stream().sorted().toList();
    }
}
