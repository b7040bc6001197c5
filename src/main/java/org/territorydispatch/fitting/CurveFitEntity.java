package org.territorydispatch.fitting;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.json.JsonMapper;

/** A stored fit. It never changes, and is only ever read whole, so it is kept as the JSON that the API answers. */
@Entity
@Table(name = "curve_fit")
class CurveFitEntity {
    @Id
    private UUID id;

    @Column(nullable = false)
    private String depotId;

    @Column(nullable = false)
    private Instant createdAt;

    private String result;

    protected CurveFitEntity() {}

    CurveFitEntity(String depotId, CurveFitView view) {
        this.id = view.id();
        this.depotId = depotId;
        this.createdAt = view.createdAt();
        this.result = JsonMapper.shared().writeValueAsString(view);
    }

    CurveFitView view() {
        return JsonMapper.shared().readValue(result, CurveFitView.class);
    }
}
