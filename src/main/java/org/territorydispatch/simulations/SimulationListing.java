package org.territorydispatch.simulations;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A simulation in a list: what it was about, without its runs. */
record SimulationListing(
        UUID id,
        Instant createdAt,
        @Nullable GeneratedSubject generate,
        @Nullable String depot,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {

    static SimulationListing of(SimulationView view) {
        return new SimulationListing(
                view.id(), view.createdAt(), view.generate(), view.depot(), view.from(), view.to());
    }
}
