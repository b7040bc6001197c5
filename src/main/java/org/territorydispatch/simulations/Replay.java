package org.territorydispatch.simulations;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Which of a depot's recorded days to play again, and how.
 *
 * @param usualDays how many of the latest days are taken where {@code from} is null
 * @param demandFactor multiplies each day's number of stops
 * @param hourConsistency null for the depot's own
 * @param seed for cells, cores and the drawing of stops
 */
record Replay(
        String depot,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        int usualDays,
        Crew crew,
        Cores cores,
        double demandFactor,
        @Nullable Double hourConsistency,
        long seed) {

    /** Who is on duty each day. */
    enum Crew {
        BY_CALENDAR,
        /** By the calendar, but the whole roster on a recorded day that it gives to nobody. */
        NEVER_NOBODY,
        /** Those who drove. Stops that the record credits to nobody are left out. */
        AS_RECORDED
    }

    enum Cores {
        NONE,
        /** Those of the active design if there is one, as in a real plan. */
        IF_DESIGNED,
        /** Without an active design, some are made in memory. */
        ALWAYS
    }
}
