package org.territorydispatch.engine.routing;

import org.jspecify.annotations.Nullable;

/**
 * What a plan pays beyond its duration, in minutes: for each driver used, minute of overtime and kilometre.
 *
 * @param lateFactor for each minute by which a service starts after its window, where its stop allows that
 * @param splitCellMinutes what the search pays for each further driver in a cell; no part of a plan's cost. If null, a
 *     cell is split only where stops would otherwise be left over
 */
public record Costs(
        double driverMinutes,
        double overtimeFactor,
        double minutesPerKm,
        double lateFactor,
        @Nullable Double splitCellMinutes) {
    public static final double DEFAULT_LATE_FACTOR = 2;
    public static final Costs DEFAULT = new Costs(60, 0.5, 0);

    /** Costs with the default price of lateness, and whole cells. */
    public Costs(double driverMinutes, double overtimeFactor, double minutesPerKm) {
        this(driverMinutes, overtimeFactor, minutesPerKm, DEFAULT_LATE_FACTOR, null);
    }

    /** The cost of one route that is driven, without any lateness. */
    public double of(double durationMinutes, double overtimeMinutes, double distanceKm) {
        return durationMinutes + driverMinutes + overtimeFactor * overtimeMinutes + minutesPerKm * distanceKm;
    }

    /** These costs, with the driver's own where they have any. */
    public Costs forDriver(Driver driver) {
        Double fixed = driver.vehicle().driverMinutes();
        Double perKm = driver.vehicle().minutesPerKm();
        return fixed == null && perKm == null
                ? this
                : new Costs(
                        fixed == null ? driverMinutes : fixed,
                        overtimeFactor,
                        perKm == null ? minutesPerKm : perKm,
                        lateFactor,
                        splitCellMinutes);
    }

    public Costs withLateFactor(double other) {
        return new Costs(driverMinutes, overtimeFactor, minutesPerKm, other, splitCellMinutes);
    }

    public Costs withSplitCellMinutes(@Nullable Double other) {
        return new Costs(driverMinutes, overtimeFactor, minutesPerKm, lateFactor, other);
    }
}
