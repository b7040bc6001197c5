package org.territorydispatch.engine.routing.internal.kernel;

import java.util.SplittableRandom;
import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * Takes strings of stops out of routes near one another (Christiaens and Vanden Berghe, 2020). A group changes driver
 * only once all its stops are out, so some ruins widen their strings to whole groups.
 */
public final class Ruin {
    private final Subproblem subproblem;
    private final SearchState state;
    private final SplittableRandom random;
    private final PendingStops pending;
    private final double longestString;
    private final double mostStrings;
    private final double meanGroupSize;
    private final boolean fewRoutes;
    /** By route: the ruin that last cut it. */
    private final int[] cutIn;

    private int ruin;

    Ruin(SearchState state, PendingStops pending, SplittableRandom random) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.pending = pending;
        this.random = random;
        int used = 0;
        int placed = 0;
        for (int count : state.count) {
            used += count > 0 ? 1 : 0;
            placed += count;
        }
        longestString = Math.max(1, Math.min(Tuning.LONGEST_STRING, placed / Math.max(1.0, used)));
        mostStrings = 4 * Tuning.MEAN_REMOVED / (1 + longestString) - 1;
        meanGroupSize = (double) subproblem.stops
                / (state.splits.cells() > 0 ? state.splits.cells() : subproblem.groups.length);
        fewRoutes = used <= Tuning.FEW_ROUTES;
        cutIn = new int[subproblem.routes];
    }

    /** Removes stops around this one, which need not be on a route, and adds them to the pending ones. */
    void around(int seed) {
        ruin++;
        boolean wholeGroups = meanGroupSize > 1 && random.nextDouble() < Tuning.WHOLE_GROUP_SHARE;
        boolean sameRoute = fewRoutes && random.nextDouble() < Tuning.SAME_ROUTE_SHARE;
        double longest = wholeGroups ? Math.max(1, longestString / meanGroupSize) : longestString;
        int strings = (int) (1 + random.nextDouble() * mostStrings);
        int[] neighbours = subproblem.neighbours[seed];
        for (int at = -1; at < neighbours.length && strings > 0; at++) {
            int stop = at < 0 ? seed : neighbours[at];
            int route = state.routeOf[stop];
            if (route != SearchState.NOWHERE && (sameRoute || cutIn[route] != ruin)) {
                cutIn[route] = ruin;
                cut(stop, (int) (1 + random.nextDouble() * Math.min(longest, state.count[route])), wholeGroups);
                strings--;
            }
        }
        state.reprice();
    }

    /** Removes {@code length} stops of a string through this one. A split string leaves some of its middle in place. */
    private void cut(int through, int length, boolean wholeGroups) {
        int route = state.routeOf[through];
        int available = state.count[route];
        int kept = 0;
        if (length > 1 && length < available && random.nextDouble() < Tuning.SPLIT_STRING_SHARE) {
            kept = 1;
            while (length + kept < available && random.nextDouble() < Tuning.KEEP_MORE_SHARE) {
                kept++;
            }
        }
        int first = through;
        int last = through;
        int span = 1;
        for (int back = random.nextInt(length + kept); back > 0 && state.previous[first] < subproblem.stops; back--) {
            first = state.previous[first];
            span++;
        }
        for (; span < length + kept; span++) {
            if (state.next[last] < subproblem.stops) {
                last = state.next[last];
            } else {
                first = state.previous[first];
            }
        }
        int keptFrom = kept == 0 ? 0 : 1 + random.nextInt(length - 1);
        int removedBefore = pending.size();
        for (int at = 0, stop = first; at < span; at++) {
            int following = state.next[stop];
            if (at < keptFrom || at >= keptFrom + kept) {
                take(stop);
            }
            stop = following;
        }
        for (int at = removedBefore; wholeGroups && at < removedBefore + length; at++) {
            takeGroup(subproblem.groupOf[pending.get(at)]);
            takePiece(pending.get(at), route);
        }
    }

    /** Where cells may be split: the rest of this stop's cell on one route, so that it can join another piece. */
    private void takePiece(int removed, int route) {
        int stop = state.next[subproblem.depot(route)];
        while (state.splits.fellowsOn(route, removed) > 0) {
            int following = state.next[stop];
            if (state.splits.cellOf(stop) == state.splits.cellOf(removed)) {
                take(stop);
            }
            stop = following;
        }
    }

    private void takeGroup(int group) {
        for (int stop = subproblem.firstOf[group]; state.placedOfGroup[group] > 0; stop++) {
            if (state.routeOf[stop] != SearchState.NOWHERE) {
                take(stop);
            }
        }
    }

    private void take(int stop) {
        state.remove(stop);
        pending.add(stop);
    }
}
