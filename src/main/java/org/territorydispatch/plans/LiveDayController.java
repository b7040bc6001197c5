package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.demand.CarryOver;
import org.territorydispatch.platform.Problem;

/** A day after its vans have left. */
@RestController
@RequestMapping("/api/v1/depots/{depot}/days/{date}")
@Tag(name = "The live day")
class LiveDayController {
    private final DayProgress progress;
    private final PlanStore store;
    private final CarryOver carryOver;

    record CarryOverRequest(
            @Schema(description = "A later day", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            LocalDate to) {}

    LiveDayController(DayProgress progress, PlanStore store, CarryOver carryOver) {
        this.progress = progress;
        this.store = store;
        this.carryOver = carryOver;
    }

    @GetMapping("/progress")
    @Operation(
            summary = "Follow the committed plan through the day",
            description =
                    "Each route's done and open stops by the actuals so far, with new arrival times and the stops at risk. 404 without a committed plan.")
    ProgressView getProgress(
            @PathVariable String depot,
            @PathVariable LocalDate date,
            @Parameter(
                            description = "A time on the depot's clock, or a timestamp. By default the present",
                            example = "11:00")
                    @RequestParam(required = false)
                    @Nullable
                    String now) {
        return progress.of(depot, date, now);
    }

    @PostMapping("/carry-over")
    @Operation(
            summary = "Carry failed and unassigned stops over to another day",
            description =
                    "Adds the day's failed stops, and those that its committed plan left unassigned, with their details, a higher priority and attempt counted up. Each is carried once.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content = @Content(examples = @ExampleObject("{\"to\": \"2025-03-04\"}"))))
    CarryOver.Carried carryOver(
            @PathVariable String depot, @PathVariable LocalDate date, @RequestBody CarryOverRequest request) {
        if (request.to() == null) {
            throw Problem.invalid(
                    "to",
                    "This is missing. Give the day that is to get the stops, such as %s."
                            .formatted(Calendar.require("date", date).plusDays(1)));
        }
        return carryOver.carry(depot, date, request.to(), store.leftOver(depot, Calendar.require("date", date)));
    }
}
