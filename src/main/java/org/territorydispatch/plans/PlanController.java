package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;

/** Stored plans. */
@RestController
@RequestMapping("/api/v1/depots/{depot}")
@Tag(name = "Plans")
class PlanController {
    static final String ID = "A plan's id: the last part of its job's result";

    private final PlanStore store;
    private final PlanReports reports;

    PlanController(PlanStore store, PlanReports reports) {
        this.store = store;
        this.reports = reports;
    }

    @GetMapping("/plans")
    @Operation(
            summary = "List a depot's plans",
            description = "The latest day first, and within a day the newest plan.")
    Paged<PlanEntry> listPlans(
            @PathVariable String depot,
            @Parameter(description = "Only this day's") @RequestParam(required = false) @Nullable LocalDate date,
            @Parameter(schema = @Schema(implementation = PlanStatus.class)) @RequestParam(required = false) @Nullable
                    String status,
            @ParameterObject Paging paging) {
        return store.list(depot, DateRange.only(date), status == null ? null : status(status), paging);
    }

    @GetMapping("/days/{date}/plans")
    @Operation(summary = "List a day's plans", description = "The newest first.")
    Paged<PlanEntry> listPlansOfDay(
            @PathVariable String depot, @PathVariable LocalDate date, @ParameterObject Paging paging) {
        return store.list(depot, DateRange.only(date), null, paging);
    }

    @PostMapping("/plans/{id}/commit")
    @Operation(
            summary = "Commit a plan",
            description =
                    "Records who serves what, and updates familiarity. Committing twice changes nothing, and another plan of that day is superseded. 409 if the plan is stale: the day's stops have changed since it was made, or a calendar has taken one of its drivers off the day.")
    PlanView commitPlan(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        return store.commit(depot, id);
    }

    @GetMapping("/plans/report")
    @Operation(
            summary = "Report consistency and the minutes that familiarity saved",
            description = "Over the committed plans from one date to another, and at most the latest 366 of them.")
    PlanReport reportPlans(
            @PathVariable String depot,
            @Parameter(example = "2025-03-03") @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to) {
        return reports.report(depot, DateRange.of(from, to));
    }

    @DeleteMapping("/plans/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a plan", description = "409 for a day's committed plan.")
    void deletePlan(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        store.delete(depot, id);
    }

    private static PlanStatus status(String code) {
        return Arrays.stream(PlanStatus.values())
                .filter(status -> status.code().equals(code))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "status",
                        "%s is not a status. Give draft, committed or superseded.".formatted(Problem.quote(code))));
    }
}
