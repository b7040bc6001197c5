package org.territorydispatch.simulations;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** A fleet sizing or a ranking of absences. It never changes and is only read whole, so it is kept as JSON. */
@Entity
@Table(name = "answer")
class AnswerEntity {
    @Id
    UUID id;

    String depotId;
    /** The kind of the job that made it. */
    String question;

    Instant createdAt;
    String result;

    protected AnswerEntity() {}

    AnswerEntity(UUID id, String depotId, String question, String result) {
        this.id = id;
        this.depotId = depotId;
        this.question = question;
        this.result = result;
        createdAt = Instant.now();
    }
}
