package org.territorydispatch.depots;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cells.Cell;
import org.territorydispatch.engine.cells.Shape;
import org.territorydispatch.engine.travel.Point;

/**
 * A cell as it is stored. Its three figures are the user's, and override those of the history.
 */
public record DepotCell(
        String id,
        Point location,
        @Nullable Shape shape,
        @Nullable Double meanStops,
        @Nullable Double stdDevStops,
        @Nullable Double minutesPerStop) {

    /** Where a cell came from. */
    public enum Origin {
        POSTED,
        /** Its id may stand for another place after the next generation. */
        GENERATED,
        /** A stop named it. It lies at the centre of the first stops that did. */
        NAMED
    }

    public DepotCell(String id, Point location) {
        this(id, location, null, null, null, null);
    }

    /** The engine's view of it. */
    public Cell cell() {
        return new Cell(id, location, shape);
    }
}
