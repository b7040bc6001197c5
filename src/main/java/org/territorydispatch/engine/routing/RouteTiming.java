package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The part of the cost function that times a route. A route is back as early as it can be, leaves as late as that
 * allows, and has its break on the leg where it costs least.
 */
final class RouteTiming {
    private static final int NO_BREAK = -1;

    private final Day day;
    private final Driver driver;
    private final Costs costs;
    private final RouteLegs legs;
    private final int[] visits;

    /** The start of the shift, or when the last parcel of the first trip is ready. */
    private final double earliestDeparture;

    /** A route driven from one departure, and how much later it could leave without being back later or later anywhere. */
    private record Drive(Route route, double usefulDelayMinutes) {}

    RouteTiming(Day day, Driver driver, RouteLegs legs) {
        this.day = day;
        this.driver = driver;
        this.legs = legs;
        costs = day.costs().forDriver(driver);
        visits = legs.visits;
        earliestDeparture = Math.max(
                driver.shiftStartMinute(), driver.vehicle().sealed() ? Double.NEGATIVE_INFINITY : readyMinuteOfTrip(0));
    }

    Route best() {
        Route unbroken = withBreakOn(NO_BREAK);
        Break rest = driver.rest();
        double back = unbroken.departureMinute() + unbroken.durationMinutes();
        if (rest == null || !rest.interrupts(driver.shiftStartMinute(), unbroken.departureMinute(), back)) {
            return unbroken;
        }
        // Of equal costs, the earliest departure: no van waits at the depot for nothing.
        Comparator<Route> order =
                byExcessAndCost(unbroken).thenComparingLong(route -> rounded(route.departureMinute()));
        Route best = withBreakOn(0);
        double soonest = earliestDeparture;
        for (int leg = 1; leg <= visits.length; leg++) {
            soonest += legs.legMinutes[leg - 1] + legs.parkingMinutes[leg - 1] + legs.workMinutes[leg - 1];
            if (soonest > rest.start().endMinute() + RouteCost.TOLERANCE) {
                break;
            }
            Route route = withBreakOn(leg);
            best = order.compare(route, best) < 0 ? route : best;
        }
        return best;
    }

    private Route withBreakOn(int breakLeg) {
        Drive early = drive(earliestDeparture, breakLeg);
        if (driver.vehicle().leavesAtOnce() || early.route().waitingMinutes() == 0) {
            return early.route();
        }
        double departure = earliestDeparture + Math.max(0, early.usefulDelayMinutes());
        Route route = departure > earliestDeparture ? drive(departure, breakLeg).route() : early.route();
        if (route.calls().stream()
                .noneMatch(call -> call.stop().needs().windows().size() > 1)) {
            return route;
        }
        double latest = latestDeparture(route, breakLeg);
        Route later = latest > departure ? drive(latest, breakLeg).route() : route;
        return byExcessAndCost(route).compare(later, route) < 0 ? later : route;
    }

    private Drive drive(double departure, int breakLeg) {
        List<Route.Call> calls = new ArrayList<>(visits.length);
        List<Route.Reload> reloads = new ArrayList<>();
        List<Violation> violations = new ArrayList<>(legs.violations);
        OptionalDouble breakStart = OptionalDouble.empty();
        Break rest = driver.rest();
        double now = departure;
        double waiting = 0;
        double lateness = 0;
        double slack = Double.POSITIVE_INFINITY;
        for (int leg = 0; leg <= visits.length; leg++) {
            if (leg == breakLeg && rest != null) {
                breakStart = OptionalDouble.of(Math.max(now, rest.start().startMinute()));
                check(violations, Violation.Kind.BREAK, null, now - rest.start().endMinute());
                slack = Math.min(slack, waiting + rest.start().endMinute() - now);
                double wait =
                        Math.max(0, rest.start().startMinute() - now - legs.legMinutes[leg] - legs.parkingMinutes[leg]);
                waiting += wait;
                now += wait + rest.minutes();
            }
            now += legs.legMinutes[leg];
            if (leg < visits.length && visits[leg] == RouteCost.RELOAD) {
                double leaves = Math.max(now + legs.workMinutes[leg], readyMinuteOfTrip(leg + 1));
                waiting += leaves - (now + legs.workMinutes[leg]);
                reloads.add(new Route.Reload(reloads.size() + 2, now, leaves));
                now = leaves;
            } else if (leg < visits.length) {
                Stop stop = day.stops().get(visits[leg]);
                double ready = now + legs.parkingMinutes[leg];
                Window window = windowFor(stop, ready);
                double start = Math.max(ready, window.startMinute());
                double late = Math.max(0, start - window.endMinute());
                double allowed = Math.min(late, stop.needs().maxLateMinutes());
                check(violations, Violation.Kind.WINDOW, stop.id(), late - allowed);
                slack = Math.min(slack, waiting + window.endMinute() + allowed - ready);
                waiting += start - ready;
                lateness += allowed;
                double end = start + legs.workMinutes[leg];
                calls.add(new Route.Call(
                        stop,
                        legs.levels[leg],
                        now,
                        start,
                        end,
                        reloads.size() + 1,
                        late > RouteCost.TOLERANCE ? late : 0));
                now = end;
            }
        }
        double duration = now - departure;
        check(violations, Violation.Kind.SHIFT, null, now - driver.latestReturnMinute());
        check(
                violations,
                Violation.Kind.DURATION,
                null,
                duration - driver.vehicle().maxRouteMinutes());
        double overtime = Math.max(0, now - driver.shiftEndMinute());
        double cost =
                visits.length == 0 ? 0 : costs.of(duration, overtime, legs.distanceKm) + costs.lateFactor() * lateness;
        return new Drive(
                new Route(
                        driver,
                        calls,
                        departure,
                        duration,
                        legs.distanceKm,
                        waiting,
                        overtime,
                        legs.load,
                        breakStart,
                        cost,
                        violations,
                        reloads),
                Math.min(waiting, slack));
    }

    /** The first window that has not closed, or the one before it if being late is allowed and cheaper than waiting. */
    private Window windowFor(Stop stop, double minute) {
        List<Window> windows = stop.needs().windows();
        for (int at = 0; at < windows.size() - 1; at++) {
            double late = minute - windows.get(at).endMinute();
            double wait = windows.get(at + 1).startMinute() - minute;
            if (late <= RouteCost.TOLERANCE
                    || late <= stop.needs().maxLateMinutes() && costs.lateFactor() * late < wait) {
                return windows.get(at);
            }
        }
        return windows.isEmpty() ? stop.window() : windows.get(windows.size() - 1);
    }

    /** Goes backwards from the return, giving each stop its last window that keeps the rest of the route in time. */
    private double latestDeparture(Route route, int breakLeg) {
        Break rest = driver.rest();
        double latest = route.departureMinute() + route.durationMinutes();
        for (int leg = visits.length, call = route.calls().size(); leg >= 0; leg--) {
            latest -= legs.legMinutes[leg] + legs.parkingMinutes[leg];
            if (leg == breakLeg && rest != null) {
                latest = Math.min(latest - rest.minutes(), rest.start().endMinute());
            }
            latest -= leg == 0 ? 0 : legs.workMinutes[leg - 1];
            if (leg > 0 && visits[leg - 1] != RouteCost.RELOAD) {
                Route.Call present = route.calls().get(--call);
                double start = present.startMinute();
                for (Window window : present.stop().windows()) {
                    start = window.startMinute() <= latest + RouteCost.TOLERANCE / 2
                            ? Math.max(start, Math.min(latest, window.endMinute()))
                            : start;
                }
                latest = start;
            }
        }
        return latest;
    }

    /** When the last parcel is ready of the trip that begins with this visit. */
    private double readyMinuteOfTrip(int first) {
        double ready = Double.NEGATIVE_INFINITY;
        for (int at = first; at < visits.length && visits[at] != RouteCost.RELOAD; at++) {
            ready = Math.max(ready, day.stops().get(visits[at]).needs().readyMinute());
        }
        return ready;
    }

    private static Comparator<Route> byExcessAndCost(Route near) {
        return Comparator.comparingLong((Route route) -> rounded(excess(route)))
                .thenComparingLong(route -> rounded(route.cost() - near.cost()));
    }

    private static void check(List<Violation> violations, Violation.Kind kind, @Nullable String stop, double excess) {
        if (excess > RouteCost.TOLERANCE) {
            violations.add(new Violation(kind, stop, excess));
        }
    }

    private static double excess(Route route) {
        return route.violations().stream().mapToDouble(Violation::amount).sum();
    }

    private static long rounded(double minutes) {
        return Math.round(minutes / RouteCost.TOLERANCE);
    }
}
