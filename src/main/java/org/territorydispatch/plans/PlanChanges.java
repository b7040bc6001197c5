package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a plan differs from the one it is based on. Each figure is the new value less the old. */
public record PlanChanges(
        @Schema(description = "Stops of both plans whose driver differs")
        List<MovedStop> moved,

        @Schema(description = "Stops that the earlier plan did not know")
        List<String> added,

        @Schema(description = "Stops that the day no longer has")
        List<String> removed,

        double costMinutes,
        double durationMinutes,
        double distanceKm,
        int drivers) {

    /** A stop that changed hands. A driver is null where the stop was, or now is, unassigned. */
    public record MovedStop(
            String id,
            @Nullable String cell,
            @Nullable String from,
            @Nullable String to) {}
}
