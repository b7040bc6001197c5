package org.territorydispatch.engine.routing.internal.construction;

import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.internal.Tuning;

/** Local search on a path with fixed ends, by reversing stretches and moving short ones. Legs may be one-way. */
final class PathSearch {
    private static final double GAIN = 1e-6;

    private final double[][] legs;
    private final int[] path;

    private PathSearch(double[][] legs) {
        this.legs = legs;
        path = IntStream.range(0, legs.length).toArray();
    }

    /** An order of the table's places that keeps the first and the last, and is no longer than their own. */
    static int[] shorten(double[][] legs) {
        var search = new PathSearch(legs);
        boolean improved = true;
        for (int pass = 0; improved && pass < Tuning.PATH_SEARCH_PASSES; pass++) {
            improved = false;
            for (int first = 1; first < legs.length - 1; first++) {
                improved |= search.reverseFrom(first);
                improved |= search.moveFrom(first);
            }
        }
        return search.path;
    }

    private boolean reverseFrom(int first) {
        double innerGain = 0;
        for (int last = first + 1; last < path.length - 1; last++) {
            innerGain += leg(last - 1, last) - leg(last, last - 1);
            double endsGain = leg(first - 1, first) + leg(last, last + 1) - leg(first - 1, last) - leg(first, last + 1);
            if (innerGain + endsGain > GAIN) {
                reverse(first, last);
                return true;
            }
        }
        return false;
    }

    private boolean moveFrom(int first) {
        for (int last = first; last < Math.min(first + Tuning.PATH_SEARCH_STRING, path.length - 1); last++) {
            double saved = leg(first - 1, first) + leg(last, last + 1) - leg(first - 1, last + 1);
            for (int after = 0; after < path.length - 1; after++) {
                boolean outside = after < first - 1 || after > last;
                if (outside && saved + leg(after, after + 1) - leg(after, first) - leg(last, after + 1) > GAIN) {
                    if (after > last) {
                        exchange(first, last, after);
                    } else {
                        exchange(after + 1, first - 1, last);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /** Swaps the stretch from {@code first} to {@code middle} with the one that follows it up to {@code last}. */
    private void exchange(int first, int middle, int last) {
        reverse(first, middle);
        reverse(middle + 1, last);
        reverse(first, last);
    }

    private void reverse(int first, int last) {
        for (; first < last; first++, last--) {
            int place = path[first];
            path[first] = path[last];
            path[last] = place;
        }
    }

    private double leg(int from, int to) {
        return legs[path[from]][path[to]];
    }
}
