package org.territorydispatch.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How far a cell's time of day wanders: the mean distance of its daily times from their median, averaged over the
 * cells that have five days or more.
 */
public final class HourDrift {
    private static final int LEAST_DAYS = 5;

    private final Map<String, List<Double>> minutesByCell = new TreeMap<>();

    /** Counts one day: by cell, the mean minute of arrival at its stops. */
    public void add(Map<String, Double> arrivals) {
        arrivals.forEach((cell, minute) ->
                minutesByCell.computeIfAbsent(cell, unseen -> new ArrayList<>()).add(minute));
    }

    /** NaN while no cell has five days. */
    public double minutes() {
        return minutesByCell.values().stream()
                .filter(minutes -> minutes.size() >= LEAST_DAYS)
                .mapToDouble(HourDrift::meanDistanceFromMedian)
                .average()
                .orElse(Double.NaN);
    }

    private static double meanDistanceFromMedian(List<Double> minutes) {
        minutes.sort(null);
        // Any value between the two in the middle gives the same mean distance.
        double median = minutes.get(minutes.size() / 2);
        return minutes.stream().mapToDouble(minute -> Math.abs(minute - median)).sum() / minutes.size();
    }
}
