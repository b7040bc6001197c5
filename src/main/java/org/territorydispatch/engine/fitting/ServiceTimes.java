package org.territorydispatch.engine.fitting;

import java.util.Map;
import org.territorydispatch.engine.routing.Stop;

/**
 * A stranger's minutes at a stop that gives none of its own.
 *
 * @param minutes at a stop of the usual size in an ordinary cell
 * @param minutesPerSize for each unit delivered or collected beyond {@code usualSize}
 * @param largestSize the record says nothing of larger stops, so they count as this size
 * @param cellMinutes by cell, what a stop there takes more or less
 */
public record ServiceTimes(
        double minutes, double minutesPerSize, double usualSize, double largestSize, Map<String, Double> cellMinutes) {

    public double at(Stop stop) {
        return Math.max(0, minutes + minutesPerSize * sizeBeyondUsual(stop) + extraInCell(stop));
    }

    public ServiceTimes withCells(Map<String, Double> others) {
        return new ServiceTimes(minutes, minutesPerSize, usualSize, largestSize, others);
    }

    double sizeBeyondUsual(Stop stop) {
        return Math.min(handled(stop), largestSize) - usualSize;
    }

    double extraInCell(Stop stop) {
        return stop.cell() == null ? 0 : cellMinutes.getOrDefault(stop.cell(), 0.0);
    }

    static double handled(Stop stop) {
        return stop.size() + stop.needs().pickupSize();
    }
}
