package org.territorydispatch.plans;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Published in the transaction that puts a plan in force. Committing the same plan again publishes nothing.
 *
 * @param supersededPlanId the plan that was in force on that day until now
 */
public record PlanCommitted(
        String depotId,
        LocalDate date,
        String planId,
        @Nullable String supersededPlanId) {}
