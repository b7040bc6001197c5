package org.territorydispatch.roads;

import org.territorydispatch.engine.travel.Travel;

/**
 * The legs from some places to some others, indexed by row and column. A square block is a {@link Travel} among its
 * places. Floats halve the memory, and hold a day's leg to a few milliseconds.
 */
record Block(int[] from, int[] to, float[][] minutes, float[][] kilometres) implements Travel {
    static final float NO_LEG = Float.POSITIVE_INFINITY;

    /** A block that is yet to be filled. */
    Block(int[] from, int[] to) {
        this(from, to, new float[from.length][to.length], new float[from.length][to.length]);
    }

    @Override
    public double minutes(int row, int column) {
        return minutes[row][column];
    }

    @Override
    public double kilometres(int row, int column) {
        return kilometres[row][column];
    }
}
