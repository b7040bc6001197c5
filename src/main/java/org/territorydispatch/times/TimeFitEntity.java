package org.territorydispatch.times;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A fit's figures never change and are only read whole, so they are kept as JSON. */
@Entity
@Table(name = "time_fit")
class TimeFitEntity {
    @Id
    UUID id;

    String depotId;
    Instant createdAt;
    boolean active;
    boolean cellsReplaced;
    private String result;
    private @Nullable String model;

    protected TimeFitEntity() {}

    TimeFitEntity(String depotId, TimeFitView view, @Nullable StoredModel model) {
        id = view.id();
        this.depotId = depotId;
        createdAt = view.createdAt();
        result = JsonMapper.shared().writeValueAsString(view);
        this.model = model == null ? null : JsonMapper.shared().writeValueAsString(model);
    }

    TimeFitView view() {
        return JsonMapper.shared().readValue(result, TimeFitView.class).withActive(active);
    }

    @Nullable
    StoredModel model() {
        return model == null ? null : JsonMapper.shared().readValue(model, StoredModel.class);
    }
}
