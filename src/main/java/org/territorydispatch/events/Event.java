package org.territorydispatch.events;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;

/** An item of the feed, and the body of a webhook. */
record Event(
        @Schema(description = "Rises in the order of commits, over all depots", example = "42")
        long id,

        @Schema(
                description = "job.ended, plan.committed, design.activated, stop.delivered or stop.failed."
                        + " Pass over a type that you do not know",
                example = "plan.committed")
        String type,

        @Schema(description = "When the service stored the change")
        Instant timestamp,

        EventData data) {}
