package org.territorydispatch.plans;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A plan in a list: everything but its routes. */
record PlanEntry(
        String id,
        LocalDate date,
        PlanStatus status,
        boolean stale,
        Instant createdAt,
        @Nullable Instant committedAt,
        PlanOrigin origin,
        PlanSummary summary) {}
