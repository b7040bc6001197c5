package org.territorydispatch.jobs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.ProblemDocument;

/** A job as clients see it. */
public record Job(
        UUID id,
        @Schema(example = "plan") String kind,
        @Schema(example = "north") @Nullable String depot,
        JobStatus status,
        @Schema(description = "The share done, from 0 to 1") double progress,

        @Schema(description = "Once it has succeeded: the path that answers GET with the result") @Nullable
        String result,

        @Nullable ProblemDocument error,

        @Schema(description = "How often a worker has started it")
        int attempts,

        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {}
