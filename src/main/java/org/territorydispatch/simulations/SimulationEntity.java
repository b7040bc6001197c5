package org.territorydispatch.simulations;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A result never changes and is only read whole, so it is kept as JSON, beside a short form for lists. */
@Entity
@Table(name = "simulation")
class SimulationEntity {
    @Id
    UUID id;

    @Nullable
    String depotId;

    Instant createdAt;
    String listing;
    String result;

    protected SimulationEntity() {}

    SimulationEntity(SimulationView view, String listing, String result) {
        id = view.id();
        depotId = view.depot();
        createdAt = view.createdAt();
        this.listing = listing;
        this.result = result;
    }
}
