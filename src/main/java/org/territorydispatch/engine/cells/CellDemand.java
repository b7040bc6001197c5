package org.territorydispatch.engine.cells;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/**
 * What a cell asks of a day. The three series have one entry for each day of the history, in its order, with zero for
 * a day without demand; callers must not change them.
 *
 * @param centre the middle of its stops (on roads, the stop nearest to that), or its location if it has had none
 * @param minutesPerStop a stranger's: service plus travel inside the cell
 * @param meanSize the load of a whole day, as is {@code stdDevSize}
 * @param dailyMinutes a stranger's service and travel inside the cell
 */
public record CellDemand(
        String id,
        Point centre,
        double meanStops,
        double stdDevStops,
        double minutesPerStop,
        double meanSize,
        double stdDevSize,
        double[] dailyStops,
        double[] dailyMinutes,
        double[] dailySize) {

    /** A stranger's minutes on a mean day. */
    public double meanMinutes() {
        return meanStops * minutesPerStop;
    }

    /**
     * This demand with a user's own figures in place of the history's; null keeps a figure. The series are shifted and
     * stretched to agree with the new figures, so the cell stays busy on the days on which it was busy. A mean given
     * without a deviation, for a cell that has had no stops, gets the deviation of independent orders: its root.
     */
    public CellDemand overridden(@Nullable Double stops, @Nullable Double deviation, @Nullable Double minutes) {
        if (stops == null && deviation == null && minutes == null) {
            return this;
        }
        double mean = stops == null ? meanStops : stops;
        double usualSpread = meanStops > 0 ? stdDevStops * Math.sqrt(mean / meanStops) : Math.sqrt(mean);
        double spread = deviation == null ? usualSpread : deviation;
        double perStop = minutes == null ? minutesPerStop : minutes;
        double stretch = stdDevStops > 0 ? spread / stdDevStops : 0;
        double[] counts = Arrays.stream(dailyStops)
                .map(count -> mean + (count - meanStops) * stretch)
                .toArray();
        double[] work = scaled(counts, perStop);
        if (stops == null && deviation == null) {
            return new CellDemand(id, centre, mean, spread, perStop, meanSize, stdDevSize, counts, work, dailySize);
        }
        double size = meanStops > 0 ? meanSize / meanStops : 1;
        return new CellDemand(
                id, centre, mean, spread, perStop, mean * size, spread * size, counts, work, scaled(counts, size));
    }

    private static double[] scaled(double[] series, double factor) {
        return Arrays.stream(series).map(value -> value * factor).toArray();
    }
}
