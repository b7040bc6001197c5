package org.territorydispatch.engine.cells;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * A small neighbourhood.
 *
 * @param shape null for a cell that is simply whatever lies nearest to its location
 */
public record Cell(String id, Point location, @Nullable Shape shape) {
    public Cell(String id, Point location) {
        this(id, location, null);
    }
}
