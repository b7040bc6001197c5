package org.territorydispatch.demand;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins the details of two parcels. The result keeps the limits of one row, so that it can be sent back. */
final class DetailsMerger {
    private static final String SEPARATOR = "; ";

    private boolean cut;

    /** Each different value, in the order of the rows. */
    StopDetails merge(StopDetails first, StopDetails next) {
        Map<String, String> extra = new LinkedHashMap<>(first.extra());
        next.extra().forEach((key, value) -> {
            if (extra.containsKey(key) || extra.size() < StopDetails.MOST_EXTRA_KEYS) {
                extra.merge(key, value, this::join);
            } else {
                cut = true;
            }
        });
        return new StopDetails(
                joinGiven(first.name(), next.name()),
                joinGiven(first.address(), next.address()),
                joinGiven(first.phone(), next.phone()),
                joinGiven(first.note(), next.note()),
                extra);
    }

    /** Whether something did not fit. */
    boolean cut() {
        return cut;
    }

    private @Nullable String joinGiven(@Nullable String first, @Nullable String next) {
        if (first == null || next == null) {
            return first == null ? next : first;
        }
        return join(first, next);
    }

    private String join(String first, String next) {
        if (next.isEmpty() || (SEPARATOR + first + SEPARATOR).contains(SEPARATOR + next + SEPARATOR)) {
            return first;
        }
        String joined = first.isEmpty() ? next : first + SEPARATOR + next;
        if (joined.codePointCount(0, joined.length()) <= StopDetails.LONGEST_TEXT) {
            return joined;
        }
        cut = true;
        return joined.substring(0, joined.offsetByCodePoints(0, StopDetails.LONGEST_TEXT - 1)) + "…";
    }
}
