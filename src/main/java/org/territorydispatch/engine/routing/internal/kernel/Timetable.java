package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Driver;

/** For a model with windows: the timing before and after every node, from which an insertion is timed at once. */
final class Timetable {
    private static final int NO_BREAK = -1;

    private final Subproblem subproblem;
    private final SearchState state;
    /** From the departure to the end of the node's service. */
    private final DurationSegment[] before;
    /** From the start of the node's service to the return. */
    private final DurationSegment[] after;
    /** By route: the node whose outgoing leg holds the break. The spans include it. */
    private final int[] breakAfter;

    private final DurationSegment whole = new DurationSegment();
    private final DurationSegment other = new DurationSegment();

    Timetable(Subproblem subproblem, SearchState state) {
        this.subproblem = subproblem;
        this.state = state;
        int nodes = subproblem.timed ? subproblem.stops + subproblem.routes : 0;
        before = new DurationSegment[nodes];
        after = new DurationSegment[nodes];
        Arrays.setAll(before, node -> new DurationSegment());
        Arrays.setAll(after, node -> new DurationSegment());
        breakAfter = new int[subproblem.routes];
        for (int depot = subproblem.stops; depot < nodes; depot++) {
            Driver driver = subproblem.drivers[depot - subproblem.stops];
            before[depot].set(0, driver.shiftStartMinute(), Double.POSITIVE_INFINITY);
            after[depot].set(0, Double.NEGATIVE_INFINITY, driver.latestReturnMinute());
        }
    }

    /**
     * Times a changed route exactly. The answer holds until the next call.
     *
     * @param inserted the stop whose insertion is the only change, or {@link SearchState#NOWHERE}
     */
    DurationSegment refresh(int route, int inserted) {
        int depot = subproblem.depot(route);
        boolean local = inserted != SearchState.NOWHERE && breakAfter[route] == NO_BREAK;
        breakAfter[route] = NO_BREAK;
        forward(route, local ? state.previous[inserted] : depot);
        backward(route, local ? inserted : state.previous[depot]);
        leave(whole.set(before[depot]), route, depot, after[state.next[depot]]);
        Break rest = subproblem.drivers[route].rest();
        if (rest != null && needsBreak(route, rest, whole)) {
            int node = bestBreak(route, rest);
            breakAfter[route] = node;
            forward(route, node);
            backward(route, node);
            leave(whole.set(before[depot]), route, depot, after[state.next[depot]]);
        }
        return whole;
    }

    /**
     * Times the route with a stop added. Exact without a break; with one, the break keeps its leg, which {@link
     * #refresh} may then better. The answer holds until the next call.
     */
    DurationSegment inserting(int route, int node, int stop, double legIn, double service, double legOut) {
        Break rest = subproblem.drivers[route].rest();
        DurationSegment tail = after[state.next[node]];
        double opens = subproblem.opens[stop];
        double closes = subproblem.closes[stop];
        if (rest != null && breakAfter[route] == node) {
            whole.set(before[node])
                    .mergeBreak(legIn, rest)
                    .merge(0, service, opens, closes)
                    .merge(legOut, tail);
            other.set(before[node])
                    .merge(legIn, service, opens, closes)
                    .mergeBreak(legOut, rest)
                    .merge(0, tail);
            return isBetter(other, whole, route) ? other : whole;
        }
        whole.set(before[node]).merge(legIn, service, opens, closes).merge(legOut, tail);
        if (rest != null && breakAfter[route] == NO_BREAK && needsBreak(route, rest, whole)) {
            // The break's leg is not known yet: suppose that it falls into waiting where there is some.
            double busy = state.busy[route] + legIn + service + legOut - state.leg[node];
            double longer = Math.max(0, busy + rest.minutes() - whole.duration);
            whole.merge(longer, 0, Double.NEGATIVE_INFINITY, subproblem.drivers[route].latestReturnMinute());
        }
        return whole;
    }

    private boolean needsBreak(int route, Break rest, DurationSegment unbroken) {
        return rest.interrupts(subproblem.drivers[route].shiftStartMinute(), unbroken.earliest, unbroken.end());
    }

    private int bestBreak(int route, Break rest) {
        int best = NO_BREAK;
        int node = subproblem.depot(route);
        do {
            other.set(before[node]).mergeBreak(state.leg[node], rest).merge(0, after[state.next[node]]);
            if (best == NO_BREAK || isBetter(other, whole, route)) {
                whole.set(other);
                best = node;
            }
            node = state.next[node];
        } while (node < subproblem.stops && before[node].end() <= rest.start().endMinute() + SearchState.TOLERANCE);
        return best;
    }

    private boolean isBetter(DurationSegment one, DurationSegment than, int route) {
        if (Math.abs(one.late - than.late) > SearchState.TOLERANCE) {
            return one.late < than.late;
        }
        double gain = state.timeCost(route, than.duration, than.end()) - state.timeCost(route, one.duration, one.end());
        return gain > SearchState.TOLERANCE
                || gain > -SearchState.TOLERANCE && one.earliest < than.earliest - SearchState.TOLERANCE;
    }

    /** Recomputes {@link #before} for the stops that follow this node. */
    private void forward(int route, int from) {
        for (int node = from, stop = state.next[from]; stop < subproblem.stops; node = stop, stop = state.next[stop]) {
            leave(before[stop].set(before[node]), route, node, own(other, stop));
        }
    }

    /** Recomputes {@link #after} for this stop and those that precede it. */
    private void backward(int route, int from) {
        for (int stop = from; stop < subproblem.stops; stop = state.previous[stop]) {
            leave(own(after[stop], stop), route, stop, after[state.next[stop]]);
        }
    }

    private DurationSegment own(DurationSegment span, int stop) {
        return span.set(state.level[stop] * subproblem.service[stop], subproblem.opens[stop], subproblem.closes[stop]);
    }

    private void leave(DurationSegment span, int route, int node, DurationSegment next) {
        Break rest = breakAfter[route] == node ? subproblem.drivers[route].rest() : null;
        if (rest == null) {
            span.merge(state.leg[node], next);
        } else {
            span.mergeBreak(state.leg[node], rest).merge(0, next);
        }
    }
}
