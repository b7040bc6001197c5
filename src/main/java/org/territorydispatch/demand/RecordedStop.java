package org.territorydispatch.demand;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Stop;

/**
 * A stop, and what is known of its delivery.
 *
 * @param outOfReach whether no shift reaches it, as with a failed geocode; such a stop belongs in no statistic
 * @param ownServiceMinutes false if its service minutes are the depot's
 */
public record RecordedStop(
        Stop stop, @Nullable String driver, @Nullable Instant servedAt, boolean outOfReach, boolean ownServiceMinutes) {

    /** A stop that gave its own service minutes. */
    public RecordedStop(Stop stop, @Nullable String driver, @Nullable Instant servedAt, boolean outOfReach) {
        this(stop, driver, servedAt, outOfReach, true);
    }
}
