package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a plan came about. */
public record PlanOrigin(
        @Schema(allowableValues = {PLANNED, EVALUATED, MOVED})
        String kind,

        @Schema(description = "Null for a dispatcher's own routes") @Nullable
        String policy,

        @Nullable Boolean improve,
        @Nullable Long seed,
        @Nullable Double consistency,

        @Schema(description = "The design that was active") @Nullable
        String design,

        @Schema(description = "The plan that this one started from") @Nullable
        String basedOn,

        List<String> absentDrivers,
        List<Pin> pins,

        @Schema(description = "How many iterations the search made")
        long iterations) {

    static final String PLANNED = "planned";
    static final String EVALUATED = "evaluated";
    static final String MOVED = "moved";

    boolean startsAfresh() {
        return kind.equals(PLANNED) && basedOn == null;
    }
}
