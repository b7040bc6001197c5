package org.territorydispatch.engine.cells;

import java.util.Comparator;
import java.util.List;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelModel;

/** How many cells suit a depot that names no number. */
public final class CellCount {
    private static final int CELLS_PER_DRIVER_DAY = 15;
    private static final int PLACES_PER_CELL = 5;
    private static final int SAMPLE_DAYS = 10;
    /** However far out the stops lie, this share of a shift is taken to be left for them. */
    private static final double LEAST_USEFUL_SHARE = 0.25;

    private CellCount() {}

    /**
     * About 15 for each driver's day of work, at most one for every five distinct places, and at least one.
     *
     * @param capacity of a usual van; infinite if it is never full
     */
    public static int suggested(
            List<List<Stop>> days, Point depot, TravelModel travel, double shiftMinutes, double capacity) {
        List<List<Stop>> busy = days.stream().filter(day -> !day.isEmpty()).toList();
        int sampled = Math.min(SAMPLE_DAYS, busy.size());
        var plane = new Plane(depot);
        var pace = new Pace();
        double stops = 0;
        double service = 0;
        double load = 0;
        double pathKm = 0;
        double radialKm = 0;
        for (int drawn = 0; drawn < sampled; drawn++) {
            List<Stop> day = busy.get(drawn * busy.size() / sampled).stream()
                    .sorted(Comparator.comparing(Stop::id))
                    .toList();
            pace.offerLegAmong(day);
            pathKm += OpenPath.kilometres(day, plane);
            for (Stop stop : day) {
                stops++;
                service += stop.serviceMinutes();
                load += stop.size();
                radialKm += depot.kilometresTo(stop.place());
            }
        }
        if (stops == 0) {
            return 1;
        }
        double minutesPerKm = pace.minutesPerKm(depot, travel);
        double useful = Math.max(LEAST_USEFUL_SHARE * shiftMinutes, shiftMinutes - 2 * minutesPerKm * radialKm / stops);
        double driverDays = Math.max((service + minutesPerKm * pathKm) / useful, load / capacity) / sampled;
        long wanted = Math.round(CELLS_PER_DRIVER_DAY * Math.max(1, driverDays));
        long places =
                days.stream().flatMap(List::stream).map(Stop::place).distinct().count();
        return (int) Math.max(1, Math.min(wanted, places / PLACES_PER_CELL));
    }
}
