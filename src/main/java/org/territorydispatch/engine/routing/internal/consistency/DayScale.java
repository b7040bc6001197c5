package org.territorydispatch.engine.routing.internal.consistency;

import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/**
 * The day's mean minutes. Prices are shares of them, so that one dial suits a dense town and open country.
 *
 * @param legMinutes from a stop to its second nearest
 * @param stopMinutes that leg and a service
 * @param cellMinutes of all the stops in a cell
 */
record DayScale(double legMinutes, double stopMinutes, double cellMinutes) {
    private static final double LEAST_STOP_MINUTES = 0.1;

    /** @param neighbours by stop, the nearest stops first */
    static DayScale of(Day day, int[][] neighbours) {
        double longest =
                day.drivers().stream().mapToDouble(Driver::longestMinutes).max().orElse(0);
        double legs = 0;
        double total = 0;
        for (int stop = 0; stop < neighbours.length; stop++) {
            int[] near = neighbours[stop];
            double leg = near.length == 0
                    ? day.minutesToDepot(stop)
                    : day.minutesBetween(stop, near[Math.min(1, near.length - 1)]);
            double minutes = leg + day.stops().get(stop).serviceMinutes();
            // A stop out of all reach must not set the scale.
            if (minutes < longest) {
                legs += leg;
                total += minutes;
            }
        }
        int stops = Math.max(1, neighbours.length);
        long cells = Math.max(1, day.stops().stream().map(Stop::cell).distinct().count());
        return new DayScale(legs / stops, Math.max(LEAST_STOP_MINUTES, total / stops), total / cells);
    }
}
