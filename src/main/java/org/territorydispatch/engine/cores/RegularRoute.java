package org.territorydispatch.engine.cores;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Relief;

/**
 * A route that needs the same drivers week after week: a core area, or one that busy days add.
 *
 * @param driver who drove it in the warm-start simulation
 * @param centre a cell in its middle
 * @param shareOfDays how often it is needed; 1 for a core area
 * @param earlierDriver in a redesign, the regular driver of the route that this one continues
 * @param earlierRelief that route's relief drivers
 */
record RegularRoute(
        Kind kind,
        Driver driver,
        int[] cells,
        int centre,
        double shareOfDays,
        @Nullable String earlierDriver,
        List<Relief> earlierRelief) {

    /** How freely its regular driver may be chosen. */
    enum Kind {
        /** It must keep its driver. */
        BOUND_CORE,
        /** It may go to another who suits it just as well. */
        CORE,
        /** It may go to anyone, or to nobody. */
        BUSY_DAY
    }

    boolean isCore() {
        return kind != Kind.BUSY_DAY;
    }
}
