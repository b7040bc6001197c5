package org.territorydispatch.engine.travel;

/** Travel held as two square tables, indexed {@code [from][to]}. The arrays are kept, not copied. */
public final class TravelMatrix implements Travel {
    private final double[][] minutes;
    private final double[][] kilometres;
    private final boolean symmetric;

    public TravelMatrix(double[][] minutes, double[][] kilometres) {
        this.minutes = minutes;
        this.kilometres = kilometres;
        this.symmetric = isSymmetric(minutes) && isSymmetric(kilometres);
    }

    @Override
    public double minutes(int from, int to) {
        return minutes[from][to];
    }

    @Override
    public double kilometres(int from, int to) {
        return kilometres[from][to];
    }

    @Override
    public boolean symmetric() {
        return symmetric;
    }

    private static boolean isSymmetric(double[][] table) {
        for (int from = 0; from < table.length; from++) {
            for (int to = 0; to < from; to++) {
                if (table[from][to] != table[to][from]) {
                    return false;
                }
            }
        }
        return true;
    }
}
