package org.territorydispatch.engine.cores;

import java.util.Arrays;

/**
 * How much of something each cell takes on a day, whoever drives. All arrays are by cell.
 *
 * @param swings by cell and day, as in {@link Resource}
 */
record DailyUse(double[] mean, double[] variance, double[][] swings) {

    /** @param daily by cell and day; the rows are empty without a history */
    static DailyUse of(double[] mean, double[] deviation, double[][] daily) {
        return new DailyUse(
                mean,
                Arrays.stream(deviation).map(value -> value * value).toArray(),
                Arrays.stream(daily).map(DailyUse::swingsOf).toArray(double[][]::new));
    }

    double meanOf(int[] cells) {
        return Arrays.stream(cells).mapToDouble(cell -> mean[cell]).sum();
    }

    /** The larger of that of independent cells and that of their daily totals. */
    double deviationOf(int[] cells) {
        double independent = 0;
        double[] total = new double[swings[0].length];
        for (int cell : cells) {
            independent += variance[cell];
            for (int day = 0; day < total.length; day++) {
                total[day] += swings[cell][day];
            }
        }
        return Math.sqrt(Math.max(
                independent, Arrays.stream(total).map(swing -> swing * swing).sum()));
    }

    /** The mean plus this many deviations. */
    double needOf(int[] cells, double tau) {
        return meanOf(cells) + tau * deviationOf(cells);
    }

    private static double[] swingsOf(double[] daily) {
        double average = Arrays.stream(daily).average().orElse(0);
        double scale = 1 / Math.sqrt(Math.max(1, daily.length - 1));
        return Arrays.stream(daily).map(value -> (value - average) * scale).toArray();
    }
}
