package org.territorydispatch.engine.routing.internal.kernel;

/** One way to put a stop on a leg. The search fills in the same object again and again. */
final class Detour {
    /** The minutes to the stop and on from it, at the driver's levels, with any parking and reload. */
    double legIn;

    double legOut;

    /** Whether the van reloads just before the stop, and just after it. */
    boolean reloadIn;

    boolean reloadOut;

    /** What the route's busy minutes grow by. */
    double minutes;

    double kilometres;

    /** The least that it can add to the route's cost. */
    double least;

    Detour set(double minutesIn, double minutesOut, boolean reloadsIn, boolean reloadsOut) {
        legIn = minutesIn;
        legOut = minutesOut;
        reloadIn = reloadsIn;
        reloadOut = reloadsOut;
        return this;
    }

    void adding(double moreMinutes, double moreKilometres, double leastCost) {
        minutes = moreMinutes;
        kilometres = moreKilometres;
        least = leastCost;
    }
}
