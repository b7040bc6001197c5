package org.territorydispatch.engine.routing;

/** What a plan pays beyond its duration, in minutes: for each driver used, minute of overtime and kilometre. */
public record Costs(double driverMinutes, double overtimeFactor, double minutesPerKm) {
    public static final Costs DEFAULT = new Costs(60, 0.5, 0);

    /** The cost of one route that is driven. */
    public double of(double durationMinutes, double overtimeMinutes, double distanceKm) {
        return durationMinutes + driverMinutes + overtimeFactor * overtimeMinutes + minutesPerKm * distanceKm;
    }
}
