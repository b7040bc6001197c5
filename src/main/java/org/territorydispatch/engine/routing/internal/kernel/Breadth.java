package org.territorydispatch.engine.routing.internal.kernel;

import org.territorydispatch.engine.routing.internal.Tuning;

/** How far each iteration looks for strings to cut and for places to insert. {@link Tuning} explains each figure. */
public record Breadth(Strings strings, Places places) {
    record Strings(double longest, int least, int mostHops, double sameRouteShare) {}

    /** @param inGaps whether the gaps of the ruin are tried too, since their legs may be far longer than others */
    record Places(double reach, double furtherShare, double endsShare, boolean inGaps) {}

    public static Breadth usual(Subproblem subproblem) {
        boolean territories = subproblem.problem.hasTerritories;
        double longest = territories ? Tuning.LONGEST_STRING_WITH_TERRITORIES : Tuning.LONGEST_STRING;
        double endsShare = territories ? Tuning.ENDS_SHARE_WITH_TERRITORIES : Tuning.ENDS_SHARE;
        return new Breadth(
                new Strings(longest, 1, 0, Tuning.SAME_ROUTE_SHARE),
                subproblem.manyWindows
                        ? amongWindows(territories)
                        : new Places(Tuning.REACH, Tuning.FURTHER_SHARE, endsShare, territories));
    }

    /** Looks further, which pays on a large budget. */
    public static Breadth thorough(Subproblem subproblem) {
        return new Breadth(
                new Strings(
                        Tuning.LONGEST_STRING,
                        Tuning.THOROUGH_STRINGS,
                        Tuning.THOROUGH_HOPS,
                        Tuning.THOROUGH_SAME_ROUTE_SHARE),
                subproblem.manyWindows
                        ? amongWindows(true)
                        : new Places(
                                Tuning.THOROUGH_REACH,
                                Tuning.THOROUGH_FURTHER_SHARE,
                                Tuning.THOROUGH_ENDS_SHARE,
                                true));
    }

    private static Places amongWindows(boolean inGaps) {
        return new Places(Tuning.REACH_TIMED, Tuning.FURTHER_SHARE, Tuning.ENDS_SHARE, inGaps);
    }
}
