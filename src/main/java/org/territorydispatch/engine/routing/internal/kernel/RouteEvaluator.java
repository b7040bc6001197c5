package org.territorydispatch.engine.routing.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.RouteCost;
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
    private final double overtimeFactor;
    private final double minutesPerKm;

    // The timing that was worked out last.
    private double duration;
    private double timeWarp;

    /** Minutes from the start of the shift to the return, with any time warp taken off. */
    private double backAfter;

    RouteEvaluator(Subproblem subproblem, Timetable timetable) {
        this.timetable = timetable;
        loads = subproblem.loads;
        overtimeFactor = subproblem.costs.overtimeFactor();
        minutesPerKm = subproblem.costs.minutesPerKm();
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
        boolean timed = route.timed() && route.stops > 0;
        if (timed) {
            timeBy(route, timetable.time(route, this), 0);
        } else {
            timetable.moveBreak(route, SearchState.NOWHERE);
            timeBySum(route, route.busy);
        }
        route.waiting = timed ? duration - route.busy - (route.breakAfter >= 0 ? route.breakMinutes : 0) : 0;
        route.timeWarp = timeWarp;
        route.overload = loads.excess(route.index, route.load);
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
        if (Math.abs(one.timeWarp - than.timeWarp) > TOLERANCE) {
            return one.timeWarp < than.timeWarp;
        }
        timeBy(route, than, 0);
        double gain = cost(route, 0, 0, 0);
        timeBy(route, one, 0);
        gain -= cost(route, 0, 0, 0);
        return gain > TOLERANCE || gain > -TOLERANCE && one.earliest < than.earliest - TOLERANCE;
    }

    private void timeBySum(RouteState route, double busy) {
        duration = busy > route.busyWithoutBreak ? busy + route.breakMinutes : busy;
        timeWarp = beyondTolerance(duration - route.longestMinutes);
        backAfter = duration - timeWarp;
    }

    private void timeBy(RouteState route, DurationSegment timing, double longer) {
        duration = timing.duration + longer;
        backAfter = timing.end() + longer - route.shiftStart;
        double late = beyondTolerance(backAfter - route.longestMinutes);
        timeWarp = beyondTolerance(timing.timeWarp) + late;
        backAfter -= late;
    }

    private double cost(RouteState route, double busy, double kilometres, double price) {
        double overtime = backAfter - route.shiftMinutes;
        return route.fixedCost
                + duration
                + (overtime > 0 ? overtimeFactor * overtime : 0)
                + minutesPerKm * kilometres
                + price
                + route.eliminationCharge * busy;
    }

    private static double beyondTolerance(double excess) {
        return excess > TOLERANCE ? excess : 0;
    }
}
