package org.territorydispatch.designs;

import java.time.Instant;
import java.util.UUID;

/** A design in a list. */
record DesignListing(
        UUID id,
        boolean active,
        Instant createdAt,
        DesignOrigin origin,
        int coreAreaCount,
        double objectiveMinutes,
        double coreShare,
        double balance) {}
