package org.territorydispatch.plans;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "plan")
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
class PlanEntity {
    @Id
    private UUID id;

    private String depotId;
    private LocalDate date;

    @Enumerated(EnumType.STRING)
    private PlanStatus status;

    private long stopsVersion;
    private Instant createdAt;
    private @Nullable Instant committedAt;
    private String origin;
    private String summary;
    private String visits;
    private String detail;

    protected PlanEntity() {}

    PlanEntity(Draft draft, Instant now) {
        id = UUID.randomUUID();
        depotId = draft.depotId();
        date = draft.date();
        status = PlanStatus.DRAFT;
        stopsVersion = draft.stopsVersion();
        createdAt = now;
        origin = StoredJson.write(draft.origin());
        summary = StoredJson.write(draft.summary());
        visits = StoredJson.write(draft.visits());
        detail = StoredJson.write(draft.detail());
    }

    PlanRow row() {
        return new PlanRow(id, date, status, stopsVersion, createdAt, committedAt, origin, summary);
    }

    PlanDetail detail() {
        return StoredJson.read(detail, PlanDetail.class);
    }

    void commit(Instant now) {
        status = PlanStatus.COMMITTED;
        committedAt = now;
    }
}
