package org.territorydispatch.engine.routing.internal.kernel;

import java.util.SplittableRandom;
import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * Takes strings of stops out of routes near one another (Christiaens and Vanden Berghe, 2020). A group changes driver
 * only once all its stops are out, so some ruins widen their strings to whole groups.
 */
final class Ruin {
    private final Subproblem subproblem;
    private final SearchState state;
    private final SplittableRandom random;
    private final PendingStops pending;
    private final Breadth.Strings breadth;
    private final double longestString;
    private final double mostStrings;
    private final double meanGroupSize;

    /** By route: the ruin that last cut it. */
    private final int[] cutIn;

    /** By string of the last ruin: the node before it. */
    private final int[] gaps;

    private int strings;
    private int ruin;

    Ruin(SearchState state, PendingStops pending, Breadth.Strings breadth, SplittableRandom random) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.pending = pending;
        this.breadth = breadth;
        this.random = random;
        int used = 0;
        int placed = 0;
        for (RouteState route : state.routes) {
            used += route.stops > 0 ? 1 : 0;
            placed += route.stops;
        }
        longestString = Math.max(1, Math.min(breadth.longest(), placed / Math.max(1.0, used)));
        mostStrings = 4 * Tuning.MEAN_REMOVED / (1 + longestString) - 1;
        meanGroupSize = (double) subproblem.stops
                / (state.splits.cells() > 0 ? state.splits.cells() : subproblem.groups.length);
        cutIn = new int[subproblem.routes];
        gaps = new int[(int) mostStrings + 2];
    }

    /** Removes stops around this one, which need not be on a route, and adds them to the pending ones. */
    void around(int seed) {
        ruin++;
        boolean wholeGroups = meanGroupSize > 1 && random.nextDouble() < Tuning.WHOLE_GROUP_SHARE;
        boolean sameRoute = random.nextDouble() < breadth.sameRouteShare();
        double longest = wholeGroups ? Math.max(1, longestString / meanGroupSize) : longestString;
        int wanted = Math.max(breadth.least(), (int) (1 + random.nextDouble() * mostStrings));
        int[] neighbours = subproblem.neighbours[seed];
        strings = 0;
        for (int at = -1, hops = 0; at < neighbours.length && strings < wanted; at++) {
            if (at > 0 && at == neighbours.length - 1 && strings < 2 && hops++ < breadth.mostHops()) {
                neighbours = subproblem.neighbours[neighbours[at - below(at / 4)]];
                at = -1;
                continue;
            }
            int stop = at < 0 ? seed : neighbours[at];
            int route = state.routeOf[stop];
            if (route != SearchState.NOWHERE && (sameRoute || cutIn[route] != ruin)) {
                cutIn[route] = ruin;
                int length = (int) (1 + random.nextDouble() * Math.min(longest, state.routes[route].stops));
                cut(stop, length, wholeGroups);
            }
        }
        for (int string = 0; subproblem.reloads && string < strings; string++) {
            int gap = gaps[string];
            if (state.routeOf[gap] != SearchState.NOWHERE
                    && state.reloadsBefore(state.next[gap])
                    && random.nextDouble() < Tuning.DROP_RELOAD_SHARE) {
                state.dropReloadAfter(gap);
            }
        }
        state.reprice();
    }

    /** How many strings the last ruin cut. */
    int strings() {
        return strings;
    }

    /** The node before one of those strings. A later string may have removed it too. */
    int gap(int string) {
        return gaps[string];
    }

    /** Removes {@code length} stops of a string through this one. A split string leaves some of its middle in place. */
    private void cut(int through, int length, boolean wholeGroups) {
        int route = state.routeOf[through];
        int available = state.routes[route].stops;
        int kept = 0;
        if (length > 1 && length < available && random.nextDouble() < Tuning.SPLIT_STRING_SHARE) {
            kept = 1;
            while (length + kept < available && random.nextDouble() < Tuning.KEEP_MORE_SHARE) {
                kept++;
            }
        }
        int first = firstOfString(through, length + kept);
        gaps[strings++] = state.previous[first];
        int removedBefore = pending.size();
        int head = kept == 0 ? length : 1 + below(length - 1);
        int stop = take(first, head);
        if (kept > 0) {
            for (int at = 0; at < kept; at++) {
                stop = state.next[stop];
            }
            take(stop, length - head);
        }
        for (int at = removedBefore; wholeGroups && at < removedBefore + length; at++) {
            takeGroup(subproblem.groupOf[pending.get(at)]);
            takePiece(pending.get(at), route);
        }
    }

    /** Lays a string of this length at random over the stop, within its route. */
    private int firstOfString(int through, int length) {
        int first = through;
        int last = through;
        int span = 1;
        for (int back = below(length); back > 0 && state.previous[first] < subproblem.stops; back--) {
            first = state.previous[first];
            span++;
        }
        for (; span < length; span++) {
            if (state.next[last] < subproblem.stops) {
                last = state.next[last];
            } else {
                first = state.previous[first];
            }
        }
        return first;
    }

    private int below(int bound) {
        return (int) (random.nextDouble() * bound);
    }

    private void takeGroup(int group) {
        for (int stop = subproblem.firstOf[group]; state.placedOfGroup(group) > 0; stop++) {
            if (state.routeOf[stop] != SearchState.NOWHERE) {
                take(stop, 1);
            }
        }
    }

    /** Where cells may be split: takes the rest of this stop's cell off one route, so that it can join another piece. */
    private void takePiece(int removed, int route) {
        int stop = state.next[subproblem.depot(route)];
        while (state.splits.fellowsOn(route, removed) > 0) {
            stop = state.splits.cellOf(stop) == state.splits.cellOf(removed) ? take(stop, 1) : state.next[stop];
        }
    }

    /** Returns the node that followed the string. */
    private int take(int first, int length) {
        for (int at = 0, stop = first; at < length; at++, stop = state.next[stop]) {
            pending.add(stop);
        }
        return state.removeString(first, length);
    }
}
