package org.territorydispatch.demand;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;

@RestController
@RequestMapping("/api/v1/depots/{depot}/days")
@Tag(name = "Demand")
class DayController {
    private final Days days;

    DayController(Days days) {
        this.days = days;
    }

    @GetMapping
    @Operation(summary = "List a depot's days, newest first")
    Paged<DaySummary> listDays(
            @PathVariable String depot,
            @Parameter(description = "The first date to list") @RequestParam(required = false) @Nullable LocalDate from,
            @Parameter(description = "The last date to list") @RequestParam(required = false) @Nullable LocalDate to,
            @ParameterObject Paging paging) {
        return days.list(
                depot,
                Objects.requireNonNullElse(from, Calendar.FIRST),
                Objects.requireNonNullElse(to, Calendar.LAST),
                paging);
    }

    @GetMapping("/{date}/stops")
    @Operation(summary = "Read a day's stops, each with its cell", description = "A day that was never sent has none.")
    ResponseEntity<List<StopView>> getStops(@PathVariable String depot, @PathVariable LocalDate date) {
        List<StopView> stops = days.views(depot, date);
        return ResponseEntity.ok().eTag(StopView.etag(stops)).body(stops);
    }

    @DeleteMapping("/{date}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Delete a day",
            description =
                    "Its stops go, its committed plan is superseded, and familiarity is as if the day had never been.")
    void deleteDay(
            @PathVariable String depot,
            @Parameter(example = "2025-02-24") @PathVariable LocalDate date,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        days.delete(depot, date, ifMatch);
    }
}
