package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Violation.Kind;

/** The one cost function: drives a route stop by stop. Every plan, report and faster formula answers to it. */
public final class RouteCost {
    /** A limit exceeded by less than this counts as kept, because sums of doubles differ by their order. */
    public static final double TOLERANCE = 1e-6;

    private static final int NO_BREAK = -1;

    private final Day day;
    private final Driver driver;
    private final int[] stops;
    private final double[] levels;
    /** At the driver's levels. Leg {@code i} leads to stop {@code i}, and the last one home. */
    private final double[] legMinutes;

    private final List<Violation> fixedViolations = new ArrayList<>();
    private double distanceKm;
    private double load;

    /** A route driven from one departure, and how much later it could leave without being back later or late. */
    private record Trip(Route route, double usefulDelayMinutes) {}

    /**
     * Drives these stops in this order, leaving as late as saves waiting and with the break where it costs least.
     *
     * @param stops indexes into the day's stops
     */
    public static Route drive(Day day, Driver driver, int[] stops) {
        return new RouteCost(day, driver, stops).best();
    }

    /** By position on the route, the minutes of a stranger's driving and service that take that stop's level. */
    public static double[] minutesByStop(Day day, Driver driver, int[] stops) {
        int[] path = day.pathOf(driver, stops);
        double[] minutes = new double[stops.length];
        Arrays.setAll(minutes, at -> day.stops().get(stops[at]).serviceMinutes());
        for (int leg = stops.length; leg >= 0 && stops.length > 0; leg--) {
            minutes[stopThatPacesLeg(leg)] += day.travel().minutes(path[leg], path[leg + 1]);
        }
        return minutes;
    }

    /** A leg takes the level of the stop that it leaves, and the first leg that of the stop that it enters. */
    private static int stopThatPacesLeg(int leg) {
        return Math.max(0, leg - 1);
    }

    private RouteCost(Day day, Driver driver, int[] stops) {
        this.day = day;
        this.driver = driver;
        this.stops = stops;
        levels = new double[stops.length];
        legMinutes = new double[stops.length + 1];
        int from = day.startOf(driver);
        for (int i = 0; i < stops.length; i++) {
            Stop stop = day.stops().get(stops[i]);
            levels[i] = day.levels().level(stop.cell(), driver.id());
            load += stop.size();
            legMinutes[i] = levels[stopThatPacesLeg(i)] * travel(from, day.placeOf(stops[i]), stop.id());
            from = day.placeOf(stops[i]);
        }
        if (stops.length > 0) {
            legMinutes[stops.length] = levels[stopThatPacesLeg(stops.length)] * travel(from, day.endOf(driver), null);
        }
        check(fixedViolations, Kind.CAPACITY, null, load - driver.capacity());
    }

    private double travel(int from, int to, @Nullable String stop) {
        double minutes = day.travel().minutes(from, to);
        if (Double.isInfinite(minutes)) {
            fixedViolations.add(new Violation(Kind.NO_ROAD, stop, 0));
            return 0;
        }
        distanceKm += day.travel().kilometres(from, to);
        return minutes;
    }

    private Route best() {
        Route unbroken = withBreakOn(NO_BREAK);
        Break rest = driver.rest();
        double back = unbroken.departureMinute() + unbroken.durationMinutes();
        if (rest == null || !rest.interrupts(driver.shiftStartMinute(), unbroken.departureMinute(), back)) {
            return unbroken;
        }
        // Of equal costs, the earliest departure: no van waits at the depot for nothing.
        Comparator<Route> order = Comparator.comparingLong((Route route) -> rounded(excess(route)))
                .thenComparingLong(route -> rounded(route.cost() - unbroken.cost()))
                .thenComparingLong(route -> rounded(route.departureMinute()));
        Route best = withBreakOn(0);
        double soonest = driver.shiftStartMinute();
        for (int leg = 1; leg <= stops.length; leg++) {
            soonest += legMinutes[leg - 1]
                    + levels[leg - 1] * day.stops().get(stops[leg - 1]).serviceMinutes();
            if (soonest > rest.start().endMinute() + TOLERANCE) {
                break;
            }
            Route route = withBreakOn(leg);
            best = order.compare(route, best) < 0 ? route : best;
        }
        return best;
    }

    private Route withBreakOn(int breakLeg) {
        Trip early = trip(driver.shiftStartMinute(), breakLeg);
        return early.usefulDelayMinutes() > 0
                ? trip(driver.shiftStartMinute() + early.usefulDelayMinutes(), breakLeg)
                        .route()
                : early.route();
    }

    private Trip trip(double departure, int breakLeg) {
        List<Route.Call> calls = new ArrayList<>(stops.length);
        List<Violation> violations = new ArrayList<>(fixedViolations);
        OptionalDouble breakStart = OptionalDouble.empty();
        Break rest = driver.rest();
        double now = departure;
        double waiting = 0;
        double slack = Double.POSITIVE_INFINITY;
        for (int leg = 0; leg <= stops.length; leg++) {
            if (leg == breakLeg && rest != null) {
                breakStart = OptionalDouble.of(Math.max(now, rest.start().startMinute()));
                check(violations, Kind.BREAK, null, now - rest.start().endMinute());
                slack = Math.min(slack, waiting + rest.start().endMinute() - now);
                double wait = Math.max(0, rest.start().startMinute() - now - legMinutes[leg]);
                waiting += wait;
                now += wait + rest.minutes();
            }
            now += legMinutes[leg];
            if (leg < stops.length) {
                Stop stop = day.stops().get(stops[leg]);
                double start = Math.max(now, stop.window().startMinute());
                check(violations, Kind.WINDOW, stop.id(), now - stop.window().endMinute());
                slack = Math.min(slack, waiting + stop.window().endMinute() - now);
                waiting += start - now;
                double end = start + levels[leg] * stop.serviceMinutes();
                calls.add(new Route.Call(stop, levels[leg], now, start, end));
                now = end;
            }
        }
        check(violations, Kind.SHIFT, null, now - driver.latestReturnMinute());
        double duration = now - departure;
        double overtime = Math.max(0, now - driver.shiftEndMinute());
        double cost = stops.length == 0 ? 0 : day.costs().of(duration, overtime, distanceKm);
        return new Trip(
                new Route(
                        driver,
                        calls,
                        departure,
                        duration,
                        distanceKm,
                        waiting,
                        overtime,
                        load,
                        breakStart,
                        cost,
                        violations),
                Math.min(waiting, slack));
    }

    private static void check(List<Violation> violations, Kind kind, @Nullable String stop, double excess) {
        if (excess > TOLERANCE) {
            violations.add(new Violation(kind, stop, excess));
        }
    }

    private static double excess(Route route) {
        return route.violations().stream().mapToDouble(Violation::amount).sum();
    }

    private static long rounded(double minutes) {
        return Math.round(minutes / TOLERANCE);
    }
}
