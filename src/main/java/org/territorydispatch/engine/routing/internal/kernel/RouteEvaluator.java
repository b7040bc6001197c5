package org.territorydispatch.engine.routing.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.internal.problem.Balance;
import org.territorydispatch.engine.routing.internal.problem.Loads;

/**
 * The search's cost function. It prices a route from its sums, and from its {@link Timetable} if it has windows. For a
 * route that keeps its limits it agrees with {@link RouteCost}, and seeded tests hold it to that.
 */
public final class RouteEvaluator {
    /** Half of the cost function's, so that what fits here fits there. */
    public static final double TOLERANCE = RouteCost.TOLERANCE / 2;

    private final Loads loads;
    private final Timetable timetable;
    private final @Nullable TimeWalk walk;
    private final @Nullable LoadProfile profile;
    private final double overtimeFactor;
    private final double lateFactor;
    private Balance balance = Balance.NONE;
    private boolean balances;

    /** About the most minutes that one insertion adds. */
    private double largeInsertion;

    // The timing that was worked out last.
    private double duration;
    private double timeWarp;

    /** Minutes from the start of the shift to the return, with any time warp taken off. */
    private double backAfter;

    private double lateMinutes;

    RouteEvaluator(Subproblem subproblem, Timetable timetable, @Nullable TimeWalk walk, @Nullable LoadProfile profile) {
        this.timetable = timetable;
        this.walk = walk;
        this.profile = profile;
        loads = subproblem.loads;
        overtimeFactor = subproblem.costs.overtimeFactor();
        lateFactor = subproblem.costs.lateFactor();
    }

    void use(Balance newBalance, double largeInsertionMinutes) {
        balance = newBalance;
        balances = newBalance.dial() > 0;
        largeInsertion = largeInsertionMinutes;
    }

    /** A leg takes the level of the stop that it leaves, and a route's first leg that of the stop that it enters. */
    public static double legLevel(boolean first, double fromLevel, double toLevel) {
        return first ? toLevel : fromLevel;
    }

    /** Sets the cost and the excesses of a route whose sums have changed. */
    void update(RouteState route) {
        if (route.stops == 0) {
            // Sums of doubles do not return to exactly 0 by themselves.
            route.busy = 0;
            route.load = 0;
            route.kilometres = 0;
            route.price = 0;
        }
        if (!route.timed() || route.stops == 0) {
            timetable.moveBreak(route, SearchState.NOWHERE);
            timeBySum(route, route.busy);
            route.leeway = route.stops == 0 ? Math.max(0, -route.fixedCost) : 0;
            route.departure = route.shiftStart;
            route.freeMinutes = -1;
        } else {
            DurationSegment timing = walk == null ? timetable.time(route, this) : walk.time(route, this);
            timeBy(route, timing, 0);
            boolean holdsBreak = walk == null ? route.breakAfter >= 0 : walk.holdsBreak();
            route.leeway = duration - route.busy - (holdsBreak ? route.breakMinutes : 0);
            route.departure = timing.earliest;
            boolean plain = walk == null && route.rest == null && timeWarp == 0 && route.leeway <= TOLERANCE;
            route.freeMinutes = plain ? Math.min(timing.latest - timing.earliest, route.shiftMinutes - backAfter) : -1;
        }
        if (balances) {
            route.leeway += Math.max(0, -balance.slope(duration)) * largeInsertion;
        }
        route.timeWarp = timeWarp;
        route.overload = profile == null ? loads.excess(route.index, route.load) : profile.refresh(route);

        route.spareLoad = loads.spare(route.index, route.load) + TOLERANCE;
        route.cost = route.stops == 0 ? 0 : cost(route, route.busy, route.kilometres, route.price);
    }

    /**
     * What the route's cost would grow by with these additions. {@link #timeWarp} then gives its time warp.
     *
     * @param timing of the route with the new stop, or null if it would have no windows
     * @param reserved the part of the added minutes that is only kept free for stops to come, and not in the timing
     */
    double added(
            RouteState route,
            @Nullable DurationSegment timing,
            double minutes,
            double reserved,
            double kilometres,
            double price) {
        double busy = route.busy + minutes;
        if (timing == null) {
            timeBySum(route, busy);
        } else {
            timeBy(route, timing, reserved > 0 ? Math.max(0, busy - timing.duration) : 0);
        }
        return cost(route, busy, route.kilometres + kilometres, route.price + price) - route.cost;
    }

    double timeWarp() {
        return timeWarp;
    }

    /** Whether one timing of a route is better than another: by time warp, then cost, then the earlier departure. */
    boolean isBetter(RouteState route, DurationSegment one, DurationSegment than) {
        timeBy(route, than, 0);
        double gain = cost(route, 0, 0, 0);
        double otherWarp = timeWarp;
        timeBy(route, one, 0);
        if (Math.abs(timeWarp - otherWarp) > TOLERANCE) {
            return timeWarp < otherWarp;
        }
        gain -= cost(route, 0, 0, 0);
        return gain > TOLERANCE || gain > -TOLERANCE && one.earliest < than.earliest - TOLERANCE;
    }

    private void timeBySum(RouteState route, double busy) {
        duration = busy > route.busyWithoutBreak ? busy + route.breakMinutes : busy;
        timeWarp = beyondTolerance(duration - route.longestMinutes);
        backAfter = duration - timeWarp;
        timeWarp += beyondTolerance(duration - route.longestDuration);
        lateMinutes = 0;
    }

    private void timeBy(RouteState route, DurationSegment timing, double longer) {
        duration = timing.duration + longer;
        backAfter = timing.end() + longer - route.shiftStart;
        double late = beyondTolerance(backAfter - route.longestMinutes);
        timeWarp = beyondTolerance(timing.timeWarp) + late + beyondTolerance(duration - route.longestDuration);
        lateMinutes = timing.lateMinutes;
        backAfter -= late;
    }

    private double cost(RouteState route, double busy, double kilometres, double price) {
        double overtime = backAfter - route.shiftMinutes;
        return route.fixedCost
                + duration
                + (overtime > 0 ? overtimeFactor * overtime : 0)
                + route.minutesPerKm * kilometres
                + lateFactor * lateMinutes
                + (balances ? balance.price(duration) : 0)
                + price
                + route.eliminationCharge * busy;
    }

    private static double beyondTolerance(double excess) {
        return excess > TOLERANCE ? excess : 0;
    }
}
