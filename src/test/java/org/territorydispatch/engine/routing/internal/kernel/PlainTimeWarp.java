package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;

/**
 * Drives a route that may exceed its limits, as the search prices it: a late arrival is put back to the end of its
 * window, and the minutes put back are the time warp. It shares no code with the search.
 */
final class PlainTimeWarp {
    private static final double TOLERANCE = 1e-6;

    private final Day day;
    private final Driver driver;
    private final int[] stops;
    private double now;
    private double warp;
    private double waiting;
    private double slack;

    /** The last of the leading legs that begin by the latest start of the break. */
    private int lastLegInTime;

    /** @param cost with the overtime that is allowed, since the time warp pays for the rest */
    record Outcome(double cost, double timeWarp, double departure, double end) {}

    private PlainTimeWarp(Day day, Driver driver, int[] stops) {
        this.day = day;
        this.driver = driver;
        this.stops = stops;
    }

    /** With the break on the leg that gives the least time warp, and then the least cost. */
    static Outcome drive(Day day, Driver driver, int[] stops) {
        var plain = new PlainTimeWarp(day, driver, stops);
        Outcome unbroken = plain.withBreakOn(-1);
        Break rest = driver.rest();
        if (rest == null || !rest.interrupts(driver.shiftStartMinute(), unbroken.departure(), unbroken.end())) {
            return unbroken;
        }
        return IntStream.rangeClosed(0, plain.lastLegInTime)
                .mapToObj(plain::withBreakOn)
                .min(Comparator.comparingLong((Outcome outcome) -> Math.round(outcome.timeWarp() / TOLERANCE))
                        .thenComparingDouble(Outcome::cost))
                .orElseThrow();
    }

    private Outcome withBreakOn(int breakLeg) {
        now = driver.shiftStartMinute();
        warp = 0;
        waiting = 0;
        slack = Double.POSITIVE_INFINITY;
        double kilometres = 0;
        for (int leg = 0; leg <= stops.length; leg++) {
            int from = leg == 0 ? 0 : stops[leg - 1] + 1;
            int to = leg == stops.length ? 0 : stops[leg] + 1;
            double minutes = level(Math.max(0, leg - 1)) * day.travel().minutes(from, to);
            kilometres += day.travel().kilometres(from, to);
            if (breakLeg < 0 && driver.rest() != null && leg == lastLegInTime + 1) {
                lastLegInTime += now <= driver.rest().start().endMinute() ? 1 : 0;
            }
            if (leg == breakLeg) {
                Window start = driver.rest().start();
                arrive(start.startMinute() - minutes, start.endMinute());
                now += driver.rest().minutes();
            }
            now += minutes;
            if (leg < stops.length) {
                Stop stop = day.stops().get(stops[leg]);
                arrive(stop.window().startMinute(), stop.window().endMinute());
                now += level(leg) * stop.serviceMinutes();
            }
        }
        arrive(Double.NEGATIVE_INFINITY, driver.latestReturnMinute());
        double departure = driver.shiftStartMinute() + Math.min(waiting, slack);
        double overtime = Math.max(0, now - driver.shiftEndMinute());
        return new Outcome(day.costs().of(now + warp - departure, overtime, kilometres), warp, departure, now);
    }

    private void arrive(double opens, double closes) {
        slack = Math.min(slack, waiting + Math.max(0, closes - now));
        waiting += Math.max(0, opens - now);
        warp += Math.max(0, now - closes);
        now = Math.min(closes, Math.max(opens, now));
    }

    private double level(int at) {
        return day.levels().level(day.stops().get(stops[at]).cell(), driver.id());
    }
}
