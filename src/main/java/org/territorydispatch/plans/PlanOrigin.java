package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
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
        long iterations,

        @Schema(description = "Left out, as are balance and minDrivers, where it has no part in the plan")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Double hourConsistency,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double balance,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer minDrivers,

        @Schema(description = "On duty in spite of their calendar", requiredMode = Schema.RequiredMode.NOT_REQUIRED)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> presentDrivers,

        @Schema(description = "The time from which the rest of the day was planned")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        OffsetDateTime now,

        @Schema(description = "The time fit that was active") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        String timeFit) {

    static final String PLANNED = "planned";
    static final String EVALUATED = "evaluated";
    static final String MOVED = "moved";

    /** Older plans have no present drivers. */
    @JsonCreator
    public PlanOrigin {
        presentDrivers = presentDrivers == null ? List.of() : presentDrivers;
    }

    public PlanOrigin(
            String kind,
            @Nullable String policy,
            @Nullable Boolean improve,
            @Nullable Long seed,
            @Nullable Double consistency,
            @Nullable String design,
            @Nullable String basedOn,
            List<String> absentDrivers,
            List<Pin> pins,
            long iterations) {
        this(
                kind,
                policy,
                improve,
                seed,
                consistency,
                design,
                basedOn,
                absentDrivers,
                pins,
                iterations,
                null,
                null,
                null,
                List.of(),
                null,
                null);
    }

    /** @param present the drivers who have a route although their calendar gives them the day off */
    static PlanOrigin evaluated(DayFacts facts, List<String> present) {
        return new PlanOrigin(
                EVALUATED,
                null,
                null,
                null,
                null,
                facts.designId(),
                null,
                List.of(),
                List.of(),
                0,
                null,
                null,
                null,
                present,
                null,
                facts.timeFitId());
    }

    /** The origin of a move in the plan that has this origin and this id. */
    PlanOrigin moved(String planId, List<Pin> newPins, DayFacts facts) {
        return new PlanOrigin(
                MOVED,
                policy,
                improve,
                seed,
                consistency,
                design,
                planId,
                absentDrivers,
                newPins,
                0,
                hourConsistency,
                balance,
                minDrivers,
                presentDrivers,
                now,
                facts.timeFitId());
    }

    PlanOrigin withIterations(long count) {
        return new PlanOrigin(
                kind,
                policy,
                improve,
                seed,
                consistency,
                design,
                basedOn,
                absentDrivers,
                pins,
                count,
                hourConsistency,
                balance,
                minDrivers,
                presentDrivers,
                now,
                timeFit);
    }

    boolean startsAfresh() {
        return kind.equals(PLANNED) && basedOn == null;
    }
}
