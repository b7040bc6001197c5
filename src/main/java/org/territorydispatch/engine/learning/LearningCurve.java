package org.territorydispatch.engine.learning;

/**
 * How a driver's level in a cell falls with visits and rises with misses. A level is the driver's time there as a
 * share of a stranger's.
 *
 * @param limit the lowest level; 1 switches learning off
 * @param rate the level after a first visit
 * @param forgettingRate the same kind of figure for misses: lower forgets faster, 1 never forgets
 * @param forgetIdleCells whether a recorded day without demand in a cell counts as a miss
 */
public record LearningCurve(double limit, double rate, double forgettingRate, boolean forgetIdleCells) {
    public static final LearningCurve DEFAULT = new LearningCurve(0.9, 0.95, 0.95, false);

    private static final int VISITS_AHEAD = 4;

    public LearningCurve {
        if (!(isShare(limit) && isShare(rate) && isShare(forgettingRate))) {
            throw new IllegalArgumentException("limit, rate and forgettingRate must be in (0, 1], got %s, %s and %s"
                    .formatted(limit, rate, forgettingRate));
        }
    }

    public double afterVisit(double level) {
        double slope = slope(rate);
        if (slope == 0) {
            return Math.max(level, limit);
        }
        // (P^(-1/f) + 1)^(-f), arranged so that a small slope cannot overflow.
        return Math.max(level * StrictMath.pow(1 + StrictMath.pow(level, 1 / slope), -slope), limit);
    }

    public double afterMiss(double level) {
        double slope = slope(forgettingRate);
        if (slope == 0) {
            return level;
        }
        // L·((P/L)^(1/f) + 1)^f, arranged likewise.
        return Math.min(level * StrictMath.pow(1 + StrictMath.pow(limit / level, 1 / slope), slope), 1);
    }

    /**
     * What a visit at this level saves, against a miss, on the driver's next visits: a share of a stranger's time.
     *
     * @param returning the chance of each further visit after the first of them
     */
    public double savedByVisit(double level, double returning) {
        double visited = afterVisit(level);
        double missed = afterMiss(level);
        double saved = 0;
        double chance = 1;
        for (int visit = 0; visit < VISITS_AHEAD; visit++) {
            saved += chance * (missed - visited);
            visited = afterVisit(visited);
            missed = afterVisit(missed);
            chance *= returning;
        }
        return saved;
    }

    /** The level at which a driver settles who visits with this probability: g(p). */
    public double longRunLevel(double probability) {
        if (probability <= 0) {
            return 1;
        }
        double low = limit;
        double high = 1;
        for (int step = 0; step < 40; step++) {
            double level = (low + high) / 2;
            if (probability * afterVisit(level) + (1 - probability) * afterMiss(level) > level) {
                low = level;
            } else {
                high = level;
            }
        }
        return low;
    }

    private static double slope(double rate) {
        return -StrictMath.log(rate) / StrictMath.log(2);
    }

    private static boolean isShare(double value) {
        return value > 0 && value <= 1;
    }
}
