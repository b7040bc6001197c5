package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;

@RestController
@RequestMapping("/api/v1/depots/{depot}")
@Tag(name = "Simulations")
class QuestionController {
    private static final String ID = "The id of the job that made it";

    private final FleetSizingJob sizing;
    private final AbsenceCostJob absences;
    private final AnswerStore store;

    QuestionController(FleetSizingJob sizing, AbsenceCostJob absences, AnswerStore store) {
        this.sizing = sizing;
        this.absences = absences;
        this.store = store;
    }

    @PostMapping("/fleet-sizings")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Find how many drivers the depot needs",
            description = "A job, which can be finished early. It plans the recorded days, with more or less demand,"
                    + " for fleets of several sizes. It changes nothing in the depot.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"demandFactor\": 1.3}")))
    ResponseEntity<Job> sizeFleet(
            @PathVariable String depot,
            @RequestBody(required = false) @Nullable Question request,
            @RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String key) {
        return sizing.submit(depot, request, key);
    }

    @GetMapping("/fleet-sizings")
    @Operation(summary = "List a depot's fleet sizings, newest first")
    Paged<FleetSizingView> listFleetSizings(@PathVariable String depot, @ParameterObject Paging paging) {
        return store.list(depot, FleetSizingJob.NAME, paging, FleetSizingView.class);
    }

    @GetMapping("/fleet-sizings/{id}")
    @Operation(summary = "Read a fleet sizing")
    FleetSizingView getFleetSizing(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        return store.get(depot, FleetSizingJob.NAME, id, FleetSizingView.class);
    }

    @DeleteMapping("/fleet-sizings/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a fleet sizing")
    void deleteFleetSizing(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        store.delete(depot, FleetSizingJob.NAME, id);
    }

    @PostMapping("/absence-costs")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Rank the drivers by what a day of their absence costs",
            description = "A job, which can be finished early. It plans the latest recorded days, and replans each"
                    + " without each of its drivers. It changes nothing in the depot.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"secondsPerDay\": 0.2}")))
    ResponseEntity<Job> rankAbsences(
            @PathVariable String depot,
            @RequestBody(required = false) @Nullable Question request,
            @RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String key) {
        return absences.submit(depot, request, key);
    }

    @GetMapping("/absence-costs")
    @Operation(summary = "List a depot's rankings of absences, newest first")
    Paged<AbsenceCostsView> listAbsenceCosts(@PathVariable String depot, @ParameterObject Paging paging) {
        return store.list(depot, AbsenceCostJob.NAME, paging, AbsenceCostsView.class);
    }

    @GetMapping("/absence-costs/{id}")
    @Operation(summary = "Read a ranking of absences")
    AbsenceCostsView getAbsenceCosts(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        return store.get(depot, AbsenceCostJob.NAME, id, AbsenceCostsView.class);
    }

    @DeleteMapping("/absence-costs/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a ranking of absences")
    void deleteAbsenceCosts(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        store.delete(depot, AbsenceCostJob.NAME, id);
    }
}
