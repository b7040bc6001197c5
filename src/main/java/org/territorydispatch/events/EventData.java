package org.territorydispatch.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Ids and paths only. Text that people type, such as the reason for a failure, may be personal and stays out. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "What the event is about. Fields that do not belong to its type are left out")
record EventData(
        @Schema(description = "Left out for a job of no depot", example = "north") @Nullable
        String depot,

        @Schema(description = "The day of the plan or the stop") @Nullable
        LocalDate date,

        @Schema(description = "The id of the job that ended") @Nullable
        String job,

        @Schema(description = "The job's kind", example = "plan") @Nullable
        String kind,

        @Schema(description = "How the job ended: succeeded, failed or cancelled") @Nullable
        String status,

        @Schema(description = "The path of the job's result, if it succeeded") @Nullable
        String result,

        @Schema(description = "The id of the plan that was committed") @Nullable
        String plan,

        @Schema(description = "The id of the plan that it replaces, if any") @Nullable
        String superseded,

        @Schema(description = "The id of the design that was activated") @Nullable
        String design,

        @Schema(description = "The id of the stop that was reported") @Nullable
        String stop,

        @Schema(description = "Who was at the stop, if known") @Nullable
        String driver,

        @Schema(description = "When they were there, if known") @Nullable
        Instant servedAt,

        @Schema(description = "The path that answers GET with the job, the plan, the design or the day's stops")
        String path) {

    static EventData ofJob(@Nullable String depot, String job, String kind, String status, @Nullable String result) {
        String path = "/api/v1/jobs/" + job;
        return new EventData(depot, null, job, kind, status, result, null, null, null, null, null, null, path);
    }

    static EventData ofPlan(String depot, LocalDate date, String plan, @Nullable String superseded) {
        String path = under(depot, "plans/" + plan);
        return new EventData(depot, date, null, null, null, null, plan, superseded, null, null, null, null, path);
    }

    static EventData ofDesign(String depot, String design) {
        String path = under(depot, "designs/" + design);
        return new EventData(depot, null, null, null, null, null, null, null, design, null, null, null, path);
    }

    static EventData ofStop(
            String depot, LocalDate date, String stop, @Nullable String driver, @Nullable Instant servedAt) {
        String path = under(depot, "days/" + date + "/stops");
        return new EventData(depot, date, null, null, null, null, null, null, null, stop, driver, servedAt, path);
    }

    private static String under(String depot, String rest) {
        return "/api/v1/depots/" + depot + "/" + rest;
    }
}
