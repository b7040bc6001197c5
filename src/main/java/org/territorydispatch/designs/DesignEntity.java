package org.territorydispatch.designs;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

@Entity
@Table(name = "design")
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class DesignEntity {
    @Id
    private UUID id;

    private String depotId;
    private Instant createdAt;
    private boolean active;

    @Enumerated(EnumType.STRING)
    private DesignOrigin origin;

    private int coreAreaCount;
    private double objectiveMinutes;
    private double coreShare;
    private double balance;
    private String document;
    private @Nullable Instant deletedAt;

    protected DesignEntity() {}

    DesignEntity(UUID id, String depotId, DesignOrigin origin, DesignDocument design, JsonMapper json) {
        this.id = id;
        this.depotId = depotId;
        this.origin = origin;
        createdAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
        coreAreaCount = design.coreAreas().size();
        objectiveMinutes = design.objectiveMinutes();
        coreShare = design.coreShare();
        balance = design.balance();
        document = json.writeValueAsString(design);
    }

    void rewrite(DesignDocument design, JsonMapper json) {
        coreAreaCount = design.coreAreas().size();
        document = json.writeValueAsString(design);
    }

    void delete() {
        deletedAt = Instant.now();
    }

    StoredDesign read(JsonMapper json) {
        return new StoredDesign(
                id.toString(), createdAt, active, origin, json.readValue(document, DesignDocument.class));
    }
}
