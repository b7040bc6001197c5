package org.territorydispatch.demand;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How the visit to one stop ended.
 *
 * @param driver null only where neither the report nor a committed plan names one
 */
public record StopReport(
        String id,
        @Nullable String driver,
        DeliveryStatus status,
        @Nullable String reason,
        @Nullable Instant servedAt) {
    /** The most characters in a reason. */
    public static final int LONGEST_REASON = 1000;
}
