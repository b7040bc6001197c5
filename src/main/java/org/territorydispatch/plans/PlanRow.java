package org.territorydispatch.plans;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The small columns of a stored plan. */
record PlanRow(
        UUID id,
        LocalDate date,
        PlanStatus status,
        long stopsVersion,
        Instant createdAt,
        @Nullable Instant committedAt,
        String origin,
        String summary) {

    /** @param currentVersion that of the day's stops now */
    PlanEntry entry(long currentVersion) {
        return new PlanEntry(
                id.toString(),
                date,
                status,
                stopsVersion != currentVersion,
                createdAt,
                committedAt,
                StoredJson.read(origin, PlanOrigin.class),
                StoredJson.read(summary, PlanSummary.class));
    }
}
