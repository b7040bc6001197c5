package org.territorydispatch.engine.simulation;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/**
 * A day to simulate.
 *
 * @param stops each with its cell
 * @param drivers those on duty; with none, every stop is left over
 * @param date tells which relief drivers are due; null for a made-up day
 */
public record Workday(
        List<Stop> stops, List<Driver> drivers, @Nullable LocalDate date) {

    /** A day without a date. */
    public Workday(List<Stop> stops, List<Driver> drivers) {
        this(stops, drivers, null);
    }

    public Workday withStops(List<Stop> others) {
        return new Workday(others, drivers, date);
    }

    public Workday withDrivers(List<Driver> others) {
        return new Workday(stops, others, date);
    }
}
