package org.territorydispatch.plans;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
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

    @Column(updatable = false)
    @Convert(converter = OriginColumn.class)
    private PlanOrigin origin;

    @Column(updatable = false)
    @Convert(converter = SummaryColumn.class)
    private PlanSummary summary;

    @Column(updatable = false)
    @Convert(converter = CrewColumn.class)
    private Crew crew;

    private String visits;
    private String detail;

    static final class OriginColumn extends StoredJson.AsText<PlanOrigin> {
        OriginColumn() {
            super(PlanOrigin.class);
        }
    }

    static final class SummaryColumn extends StoredJson.AsText<PlanSummary> {
        SummaryColumn() {
            super(PlanSummary.class);
        }
    }

    static final class CrewColumn extends StoredJson.AsText<Crew> {
        CrewColumn() {
            super(Crew.class);
        }
    }

    protected PlanEntity() {}

    PlanEntity(Draft draft) {
        PlanView plan = draft.plan();
        id = UUID.fromString(plan.id());
        depotId = draft.depotId();
        date = plan.date();
        status = plan.status();
        stopsVersion = draft.stopsVersion();
        createdAt = plan.createdAt();
        origin = plan.origin();
        summary = plan.summary();
        crew = draft.crew();
        visits = StoredJson.write(draft.visits());
        detail = StoredJson.write(plan);
    }

    UUID id() {
        return id;
    }

    LocalDate date() {
        return date;
    }

    PlanStatus status() {
        return status;
    }

    long stopsVersion() {
        return stopsVersion;
    }

    Crew crew() {
        return crew;
    }

    PlanEntry head(boolean stale) {
        return new PlanEntry(id.toString(), date, status, stale, createdAt, committedAt, origin, summary);
    }

    PlanView view(boolean stale) {
        return StoredJson.read(detail, PlanView.class).withHead(head(stale));
    }

    void commit(Instant now) {
        status = PlanStatus.COMMITTED;
        committedAt = now;
    }
}
