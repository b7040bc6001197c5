package org.territorydispatch.engine.routing.internal.kernel;

import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Driver;

/**
 * The timing of a route up to each node and from each node on, from which a change is timed at once.
 *
 * <p>Segments are worked out only when they are read. Invariant: on each route, those that are known from the start
 * form a prefix, and those that are known to the end form a suffix. Changes come close together, so most of a route is
 * not timed again.
 *
 * <p>Where routes need a {@link TimeWalk}, it holds no break and knows only when each stop opens and closes. It then
 * gives the least time warp that a change can have, which rules out most changes without a walk.
 */
final class Timetable {
    private static final int NO_BREAK = SearchState.NOWHERE;

    private final Subproblem subproblem;
    private final SearchState state;
    private final int stops;

    /** From the departure to the end of the node's service. */
    private final DurationSegment[] before;

    /** From the start of the node's service to the return. */
    private final DurationSegment[] after;

    private final boolean[] knowsBefore;
    private final boolean[] knowsAfter;
    private final DurationSegment whole = new DurationSegment();
    private final DurationSegment other = new DurationSegment();

    Timetable(Subproblem subproblem, SearchState state) {
        this.subproblem = subproblem;
        this.state = state;
        stops = subproblem.stops;
        int nodes = subproblem.timed ? stops + subproblem.routes : 0;
        before = new DurationSegment[nodes];
        after = new DurationSegment[nodes];
        knowsBefore = new boolean[nodes];
        knowsAfter = new boolean[nodes];
        for (int node = 0; node < nodes; node++) {
            before[node] = new DurationSegment();
            after[node] = new DurationSegment();
        }
        for (int depot = stops; depot < nodes; depot++) {
            Driver driver = subproblem.drivers[depot - stops];
            double start = driver.shiftStartMinute();
            before[depot].set(
                    0,
                    start,
                    driver.vehicle().leavesAtOnce() && !subproblem.walksTimes ? start : Double.POSITIVE_INFINITY);
            after[depot].set(0, Double.NEGATIVE_INFINITY, driver.latestReturnMinute());
            knowsBefore[depot] = true;
            knowsAfter[depot] = true;
        }
    }

    /** Forgets all that depends on the leg out of this node. Call it before the links change. */
    void forgetLeg(int node) {
        for (int stop = state.next[node]; stop < stops && knowsBefore[stop]; stop = state.next[stop]) {
            knowsBefore[stop] = false;
        }
        for (int stop = node; stop < stops && knowsAfter[stop]; stop = state.previous[stop]) {
            knowsAfter[stop] = false;
        }
    }

    /** Forgets all that depends on this node or its legs, once the links have changed. */
    void forgetAround(int node) {
        forgetLeg(node);
        if (node < stops) {
            knowsBefore[node] = false;
            knowsAfter[node] = false;
            forgetLeg(state.previous[node]);
        }
    }

    /** Forgets a stop that has left its route. */
    void forget(int stop) {
        knowsBefore[stop] = false;
        knowsAfter[stop] = false;
    }

    /** Times a changed route exactly, with its break on the best leg. The answer holds until the next call. */
    DurationSegment time(RouteState route, RouteEvaluator evaluator) {
        Break rest = route.rest;
        if (rest != null && route.breakAfter != NO_BREAK) {
            if (cannotBeBettered(route, rest, through(route, route.changedAt))) {
                return whole;
            }
            moveBreak(route, NO_BREAK);
        }
        through(route, route.changedAt);
        if (rest != null && needsBreak(route, rest, whole)) {
            moveBreak(route, bestLegForBreak(route, rest, evaluator));
        }
        return whole;
    }

    void moveBreak(RouteState route, int node) {
        if (route.breakAfter != node) {
            forgetLeg(node == NO_BREAK ? route.breakAfter : node);
            route.breakAfter = node;
        }
    }

    /**
     * The time warp of the route with a stop added after this node, leaving out any break on that leg. It is much
     * quicker than the whole timing, and rules out most places.
     */
    double timeWarpWith(int node, int stop, double legIn, double service, double legOut) {
        DurationSegment head = before(node);
        double arrival = head.end() + legIn;
        double late = arrival - subproblem.closes[stop];
        double start = late > 0 ? subproblem.closes[stop] : Math.max(arrival, subproblem.opens[stop]);
        DurationSegment tail = after(state.next[node]);
        return head.timeWarp + tail.timeWarp + Math.max(0, late) + Math.max(0, start + service + legOut - tail.latest);
    }

    /** The time warp of one route up to a node, and then of another from a node on. */
    double timeWarpJoining(int last, double travel, int first) {
        return other.set(before(last)).merge(travel, after(first)).timeWarp;
    }

    /**
     * Times the route with a stop added. Without a break it is exact. With one, the break keeps its leg, which {@link
     * #time} may then better. The answer holds until the next call.
     */
    DurationSegment inserting(
            RouteState route,
            int node,
            int stop,
            double legIn,
            double service,
            double legOut,
            RouteEvaluator evaluator) {
        Break rest = route.rest;
        DurationSegment head = before(node);
        DurationSegment tail = after(state.next[node]);
        double opens = subproblem.opens[stop];
        double closes = subproblem.closes[stop];
        if (rest != null && route.breakAfter == node) {
            whole.set(head)
                    .mergeBreak(legIn, rest)
                    .merge(0, service, opens, closes)
                    .merge(legOut, tail);
            other.set(head)
                    .merge(legIn, service, opens, closes)
                    .mergeBreak(legOut, rest)
                    .merge(0, tail);
            return evaluator.isBetter(route, other, whole) ? other : whole;
        }
        whole.set(head).merge(legIn, service, opens, closes).merge(legOut, tail);
        if (rest != null && route.breakAfter == NO_BREAK && needsBreak(route, rest, whole)) {
            // The break's leg is not known yet, so suppose that it falls into waiting where there is some.
            double busy = route.busy + legIn + service + legOut - state.leg[node];
            double longer = Math.max(0, busy + rest.minutes() - whole.duration);
            whole.merge(longer, 0, Double.NEGATIVE_INFINITY, route.shiftStart + route.longestMinutes);
        }
        return whole;
    }

    private static boolean needsBreak(RouteState route, Break rest, DurationSegment unbroken) {
        return rest.interrupts(route.shiftStart, unbroken.earliest, unbroken.end());
    }

    /** Whether the route surely needs its break, and has it without any waiting, time warp or needless overtime. */
    private static boolean cannotBeBettered(RouteState route, Break rest, DurationSegment timing) {
        return timing.timeWarp == 0
                && timing.duration <= route.busy + rest.minutes() + RouteEvaluator.TOLERANCE
                && (timing.earliest == route.shiftStart || timing.end() <= route.shiftStart + route.shiftMinutes)
                && rest.interrupts(route.shiftStart, timing.earliest + rest.minutes(), route.shiftStart + route.busy);
    }

    /** For a route that holds no break yet. It leaves the timing with that break in {@link #whole}. */
    private int bestLegForBreak(RouteState route, Break rest, RouteEvaluator evaluator) {
        int best = NO_BREAK;
        int node = route.depot;
        do {
            other.set(before(node)).mergeBreak(state.leg[node], rest).merge(0, after(state.next[node]));
            if (best == NO_BREAK || evaluator.isBetter(route, other, whole)) {
                whole.set(other);
                best = node;
            }
            node = state.next[node];
        } while (node < stops && before(node).end() <= rest.start().endMinute() + RouteEvaluator.TOLERANCE);
        return best;
    }

    private DurationSegment through(RouteState route, int node) {
        return leave(whole.set(before(node)), route, node).merge(0, after(state.next[node]));
    }

    private DurationSegment before(int node) {
        if (!knowsBefore[node]) {
            extendPrefixTo(node);
        }
        return before[node];
    }

    private DurationSegment after(int node) {
        if (!knowsAfter[node]) {
            extendSuffixTo(node);
        }
        return after[node];
    }

    private void extendPrefixTo(int last) {
        RouteState route = state.routes[state.routeOf[last]];
        int node = last;
        while (!knowsBefore[node]) {
            node = state.previous[node];
        }
        while (node != last) {
            int stop = state.next[node];
            leave(before[stop].set(before[node]), route, node)
                    .merge(0, service(route, stop), subproblem.opens[stop], subproblem.closes[stop]);
            knowsBefore[stop] = true;
            node = stop;
        }
    }

    private void extendSuffixTo(int first) {
        RouteState route = state.routes[state.routeOf[first]];
        int node = first;
        while (!knowsAfter[node]) {
            node = state.next[node];
        }
        while (node != first) {
            int stop = state.previous[node];
            after[stop].set(service(route, stop), subproblem.opens[stop], subproblem.closes[stop]);
            leave(after[stop], route, stop).merge(0, after[node]);
            knowsAfter[stop] = true;
            node = stop;
        }
    }

    private double service(RouteState route, int stop) {
        return route.servicePace * state.level[stop] * subproblem.service[stop];
    }

    /** Appends the leg out of this node, with the break if it is there. */
    private DurationSegment leave(DurationSegment segment, RouteState route, int node) {
        if (route.breakAfter == node && route.rest != null) {
            return segment.mergeBreak(state.leg[node], route.rest);
        }
        segment.duration += state.leg[node];
        return segment;
    }
}
