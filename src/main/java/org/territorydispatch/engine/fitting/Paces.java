package org.territorydispatch.engine.fitting;

import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Vehicle;

/**
 * By how much a driver's legs and stops take longer than the depot's mean. The cost function's times do not change
 * with the clock, so the time of day counts as one factor for a whole shift.
 *
 * @param byDriver those who are not listed have 1
 * @param hours the hours of the day in which the record holds work; none if the time of day does not matter
 */
public record Paces(Map<String, Double> byDriver, List<Hour> hours) {
    public static final Paces EVEN = new Paces(Map.of(), List.of());

    private static final double DAY_MINUTES = 24 * 60;

    /**
     * @param hour from 0 to 23
     * @param share of all the recorded work
     */
    public record Hour(int hour, double factor, double share) {}

    public double of(Driver driver) {
        return byDriver.getOrDefault(driver.id(), 1.0) * ofShift(driver);
    }

    public Driver applyTo(Driver driver) {
        double pace = of(driver);
        Vehicle van = driver.vehicle();
        return pace == 1
                ? driver
                : driver.withVehicle(
                        van.withSpeedFactor(van.speedFactor() / pace).withServiceFactor(van.serviceFactor() * pace));
    }

    /** The mean over the shift's hours, each counted by the work that the depot does in it. */
    double ofShift(Driver driver) {
        double sum = 0;
        double shares = 0;
        for (Hour hour : hours) {
            double sinceStart = 60 * hour.hour() + 30 - driver.shiftStartMinute();
            if (sinceStart - DAY_MINUTES * Math.floor(sinceStart / DAY_MINUTES) <= driver.shiftMinutes()) {
                sum += hour.share() * hour.factor();
                shares += hour.share();
            }
        }
        return shares > 0 ? sum / shares : 1;
    }
}
