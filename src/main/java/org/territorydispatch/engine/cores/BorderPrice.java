package org.territorydispatch.engine.cores;

/**
 * A price on each border between cells of different owners, "out" counting as one. The model's costs hardly differ
 * between one cell and the next, so without it a full core sheds cells from its middle and fills up far away.
 *
 * @param neighbours by cell; each pair is listed both ways
 */
record BorderPrice(int[][] neighbours, double minutes) {
    static BorderPrice none(int cells) {
        return new BorderPrice(new int[cells][0], 0);
    }

    double of(int[] owners) {
        int ends = 0;
        for (int cell = 0; cell < owners.length; cell++) {
            for (int neighbour : neighbours[cell]) {
                ends += owners[cell] == owners[neighbour] ? 0 : 1;
            }
        }
        return minutes * ends / 2;
    }
}
