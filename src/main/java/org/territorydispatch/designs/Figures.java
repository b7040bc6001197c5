package org.territorydispatch.designs;

import java.util.List;
import java.util.stream.Collectors;
import org.territorydispatch.platform.Problem;

/** How a design's figures are rounded and put into words. */
final class Figures {
    private static final int NAMED = 5;

    private Figures() {}

    static double amount(double value) {
        return Math.rint(value * 1e3) / 1e3;
    }

    static double share(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** The first few ids, and how many more there are. */
    static String some(List<String> ids) {
        String first = ids.stream().limit(NAMED).map(Problem::quote).collect(Collectors.joining(", "));
        return ids.size() > NAMED ? first + " and " + (ids.size() - NAMED) + " more" : first;
    }
}
