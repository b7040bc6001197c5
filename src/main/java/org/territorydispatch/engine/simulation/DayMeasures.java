package org.territorydispatch.engine.simulation;

/**
 * What one simulated day came to. Shares are of the stops served.
 *
 * @param stops served; {@code unassigned} are the others
 * @param overage overtime over the shift time of the drivers used
 * @param coreShare in core areas; zero under a policy that has none
 * @param coreDriverShare served by their core's driver
 * @param familiarShare served by a driver whose level there was under 1
 * @param consistency over the days up to and including this one
 * @param twoFaces the same for each cell's two most frequent drivers together
 * @param hourDriftMinutes over the same days, as {@link HourDrift} gives it: NaN until a cell has five days
 */
public record DayMeasures(
        int stops,
        int unassigned,
        int drivers,
        double durationMinutes,
        double distanceKm,
        double overage,
        double coreShare,
        double coreDriverShare,
        double familiarShare,
        double consistency,
        double twoFaces,
        double hourDriftMinutes) {

    /** The measures of days on which no cell had a second driver or a known hour. */
    public DayMeasures(
            int stops,
            int unassigned,
            int drivers,
            double durationMinutes,
            double distanceKm,
            double overage,
            double coreShare,
            double coreDriverShare,
            double familiarShare,
            double consistency) {
        this(
                stops,
                unassigned,
                drivers,
                durationMinutes,
                distanceKm,
                overage,
                coreShare,
                coreDriverShare,
                familiarShare,
                consistency,
                consistency,
                Double.NaN);
    }
}
