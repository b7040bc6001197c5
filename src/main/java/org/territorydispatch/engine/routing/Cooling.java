package org.territorydispatch.engine.routing;

/** The search's temperature by the share of its budget spent, scaled to the day's own legs. */
record Cooling(double first, double last) {
    private static final double FIRST = 0.9;
    private static final double LAST = 0.02;

    /** Starts at the scale of the legs between groups, which the early search moves, and ends far below any leg. */
    static Cooling of(Problem problem, Solution start) {
        var travel = problem.day.travel();
        double all = 0;
        double between = 0;
        int legs = 0;
        int legsBetween = 0;
        for (int[] stops : start.stopsByDriver) {
            for (int at = stops.length == 1 ? 0 : 1; at < stops.length; at++) {
                int from = at == 0 ? 0 : stops[at - 1] + 1;
                double cost = travel.minutes(from, stops[at] + 1)
                        + problem.day.costs().minutesPerKm() * travel.kilometres(from, stops[at] + 1);
                all += cost;
                legs++;
                if (at == 0 || problem.groupOf[stops[at - 1]] != problem.groupOf[stops[at]]) {
                    between += cost;
                    legsBetween++;
                }
            }
        }
        double leg = Math.max(1e-3, all / Math.max(1, legs));
        return new Cooling(FIRST * Math.max(leg, between / Math.max(1, legsBetween)), LAST * leg);
    }

    double at(double share) {
        return first * StrictMath.pow(last / first, Math.min(1, share));
    }

    /** A stretch of this cooling, by shares of it. */
    Cooling between(double from, double to) {
        return new Cooling(at(from), at(to));
    }
}
