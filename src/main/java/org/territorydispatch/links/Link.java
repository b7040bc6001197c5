package org.territorydispatch.links;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A link as it is stored and listed, without its token. */
@Schema(name = "DriverLink")
record Link(
        UUID id,
        @Schema(example = "north") String depot,
        LocalDate date,
        @Schema(example = "d1") String driver,
        Instant createdAt,
        @Schema(description = "It stops working then") Instant expiresAt,

        @Schema(description = "Null unless it has been revoked") @Nullable
        Instant revokedAt) {

    boolean hasRunOut() {
        return !expiresAt.isAfter(Instant.now());
    }
}
