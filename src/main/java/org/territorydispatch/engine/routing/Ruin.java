package org.territorydispatch.engine.routing;

import java.util.SplittableRandom;

/**
 * Takes strings of stops out of routes near one another (Christiaens and Vanden Berghe, 2020). A group changes driver
 * only once all its stops are out, so some ruins widen their strings to whole groups.
 */
final class Ruin {
    private static final double MEAN_REMOVED = 10;
    private static final double LONGEST_STRING = 10;
    private static final double SPLIT_STRING_SHARE = 0.5;
    private static final double KEEP_MORE_SHARE = 0.9;
    private static final double WHOLE_GROUP_SHARE = 0.5;

    /** With up to this many routes, one string from each is too little, so this share of ruins cut a route again. */
    private static final int FEW_ROUTES = 2;

    private static final double SAME_ROUTE_SHARE = 0.3;

    private final Model model;
    private final Tours tours;
    private final SplittableRandom random;
    private final Pending pending;
    private final double longestString;
    private final double mostStrings;
    private final double meanGroupSize;
    private final boolean fewRoutes;
    /** By route: the ruin that last cut it. */
    private final int[] cutIn;

    private int ruin;

    Ruin(Tours tours, Pending pending, SplittableRandom random) {
        this.model = tours.model;
        this.tours = tours;
        this.pending = pending;
        this.random = random;
        int used = 0;
        int placed = 0;
        for (int count : tours.count) {
            used += count > 0 ? 1 : 0;
            placed += count;
        }
        longestString = Math.max(1, Math.min(LONGEST_STRING, placed / Math.max(1.0, used)));
        mostStrings = 4 * MEAN_REMOVED / (1 + longestString) - 1;
        meanGroupSize = (double) model.stops / (tours.splits.cells() > 0 ? tours.splits.cells() : model.groups.length);
        fewRoutes = used <= FEW_ROUTES;
        cutIn = new int[model.routes];
    }

    /** Removes stops around this one, which need not be on a route, and adds them to the pending ones. */
    void around(int seed) {
        ruin++;
        boolean wholeGroups = meanGroupSize > 1 && random.nextDouble() < WHOLE_GROUP_SHARE;
        boolean sameRoute = fewRoutes && random.nextDouble() < SAME_ROUTE_SHARE;
        double longest = wholeGroups ? Math.max(1, longestString / meanGroupSize) : longestString;
        int strings = (int) (1 + random.nextDouble() * mostStrings);
        int[] neighbours = model.neighbours[seed];
        for (int at = -1; at < neighbours.length && strings > 0; at++) {
            int stop = at < 0 ? seed : neighbours[at];
            int route = tours.routeOf[stop];
            if (route != Tours.NOWHERE && (sameRoute || cutIn[route] != ruin)) {
                cutIn[route] = ruin;
                cut(stop, (int) (1 + random.nextDouble() * Math.min(longest, tours.count[route])), wholeGroups);
                strings--;
            }
        }
        tours.reprice();
    }

    /** Removes {@code length} stops of a string through this one. A split string leaves some of its middle in place. */
    private void cut(int through, int length, boolean wholeGroups) {
        int route = tours.routeOf[through];
        int available = tours.count[route];
        int kept = 0;
        if (length > 1 && length < available && random.nextDouble() < SPLIT_STRING_SHARE) {
            kept = 1;
            while (length + kept < available && random.nextDouble() < KEEP_MORE_SHARE) {
                kept++;
            }
        }
        int first = through;
        int last = through;
        int span = 1;
        for (int back = random.nextInt(length + kept); back > 0 && tours.previous[first] < model.stops; back--) {
            first = tours.previous[first];
            span++;
        }
        for (; span < length + kept; span++) {
            if (tours.next[last] < model.stops) {
                last = tours.next[last];
            } else {
                first = tours.previous[first];
            }
        }
        int keptFrom = kept == 0 ? 0 : 1 + random.nextInt(length - 1);
        int removedBefore = pending.size();
        for (int at = 0, stop = first; at < span; at++) {
            int following = tours.next[stop];
            if (at < keptFrom || at >= keptFrom + kept) {
                take(stop);
            }
            stop = following;
        }
        for (int at = removedBefore; wholeGroups && at < removedBefore + length; at++) {
            takeGroup(model.groupOf[pending.get(at)]);
            takePiece(pending.get(at), route);
        }
    }

    /** Where cells may be split: the rest of this stop's cell on one route, so that it can join another piece. */
    private void takePiece(int removed, int route) {
        int stop = tours.next[model.depot(route)];
        while (tours.splits.fellowsOn(route, removed) > 0) {
            int following = tours.next[stop];
            if (tours.splits.cellOf(stop) == tours.splits.cellOf(removed)) {
                take(stop);
            }
            stop = following;
        }
    }

    private void takeGroup(int group) {
        for (int stop = model.firstOf[group]; tours.placedOfGroup[group] > 0; stop++) {
            if (tours.routeOf[stop] != Tours.NOWHERE) {
                take(stop);
            }
        }
    }

    private void take(int stop) {
        tours.remove(stop);
        pending.add(stop);
    }
}
