package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The one cost function: drives a route stop by stop. Every plan, report and faster formula answers to it.
 *
 * <p>{@link RouteLegs} works out the legs, {@link RouteLoads} checks what the van carries, and {@link RouteTiming}
 * chooses the departure and the break.
 */
public final class RouteCost {
    /** A limit exceeded by less than this counts as kept, because sums of doubles differ by their order. */
    public static final double TOLERANCE = 1e-6;

    /** Among a route's stops: a return to the depot, to load the next trip. */
    public static final int RELOAD = -1;

    private RouteCost() {}

    /**
     * Drives these stops in this order, leaving as late as saves waiting and with the break where it costs least. If
     * they hold no {@link #RELOAD} and exceed a limit, the van reloads where it must, as often as it may.
     *
     * @param stops indexes into the day's stops
     */
    public static Route drive(Day day, Driver driver, int[] stops) {
        Route best = driveAsGiven(day, driver, stops);
        if (best.violations().isEmpty()
                || driver.vehicle().maxTrips() == 1
                || !best.reloads().isEmpty()) {
            return best;
        }
        for (boolean forLateParcels : new boolean[] {false, true}) {
            Route route = driveAsGiven(day, driver, RouteLoads.withReloads(day, driver, stops, forLateParcels));
            best = route.violations().size() < best.violations().size() ? route : best;
        }
        return best;
    }

    /** The same, reloading before the stops with these ids if any of them is on the route. */
    public static Route drive(Day day, Driver driver, int[] stops, Set<String> tripStarts) {
        return drive(day, driver, withReloads(day, driver, stops, tripStarts));
    }

    /** Drives these stops and reloads, and adds no reload. */
    public static Route driveAsGiven(Day day, Driver driver, int[] visits) {
        return new RouteTiming(day, driver, new RouteLegs(day, driver, visits)).best();
    }

    /** The stops, with a {@link #RELOAD} before each that starts a trip. Only a van that has left reloads at once. */
    public static int[] withReloads(Day day, Driver driver, int[] stops, Set<String> tripStarts) {
        IntStream.Builder visits = IntStream.builder();
        for (int at = 0; at < stops.length; at++) {
            if ((at > 0 || driver.vehicle().mayReloadFirst())
                    && tripStarts.contains(day.stops().get(stops[at]).id())) {
                visits.add(RELOAD);
            }
            visits.add(stops[at]);
        }
        return visits.build().toArray();
    }

    /** By position on the route, the minutes of a stranger's driving and service that take that stop's level. */
    public static double[] minutesByStop(Day day, Driver driver, int[] stops) {
        int[] path = day.pathOf(driver, stops);
        double[] minutes = new double[stops.length];
        Arrays.setAll(
                minutes,
                at -> stops[at] == RELOAD ? 0 : day.stops().get(stops[at]).serviceMinutes());
        for (int leg = path.length - 2; leg >= 0 && stops.length > 0; leg--) {
            minutes[RouteLegs.stopThatPaces(stops, leg)] += day.travel().minutes(path[leg], path[leg + 1]);
        }
        return minutes;
    }
}
