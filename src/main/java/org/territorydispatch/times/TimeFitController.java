package org.territorydispatch.times;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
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
@RequestMapping("/api/v1/depots/{depot}/time-fits")
@Tag(name = "Familiarity")
class TimeFitController {
    private static final String ID = "A fit's id, or active for the one in use";

    private final Jobs jobs;
    private final TimeFitJob job;
    private final TimeFits fits;

    TimeFitController(Jobs jobs, TimeFitJob job, TimeFits fits) {
        this.jobs = jobs;
        this.job = job;
        this.fits = fits;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Fit service and travel times to the depot's served times",
            description = "A job. Its result gives the times, and their errors beside those of the depot's settings."
                    + " Nothing uses them until they are activated.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"byDriver\": false}")))
    ResponseEntity<Job> fitTimes(
            @PathVariable String depot,
            @RequestBody(required = false) @Nullable TimeFitRequest request,
            @RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String key) {
        var order = new TimeFitJob.Order(depot, Objects.requireNonNullElse(request, TimeFitRequest.DEFAULT));
        return jobs.submit(TimeFitJob.KIND, depot, order, key, job.bytesNeeded(order));
    }

    @GetMapping
    @Operation(summary = "List a depot's time fits", description = "The newest first.")
    Paged<TimeFitView> listTimeFits(@PathVariable String depot, @ParameterObject Paging paging) {
        return fits.list(depot, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a time fit")
    TimeFitView getTimeFit(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        return fits.get(depot, id);
    }

    @PostMapping("/{id}/activate")
    @Operation(
            summary = "Plan with a time fit",
            description = "Plans, evaluations, designs and simulations use it from now on, in place of the depot's"
                    + " serviceMinutes and travel.timeFactor. A fit with too little data is a 409.")
    TimeFitView activateTimeFit(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        return fits.activate(depot, id);
    }

    @DeleteMapping("/active")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Go back to the depot's own settings", description = "The fit is kept.")
    void deactivateTimeFit(@PathVariable String depot) {
        fits.deactivate(depot);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a time fit", description = "If it was active, the depot's own settings apply again.")
    void deleteTimeFit(@PathVariable String depot, @Parameter(description = "A fit's id") @PathVariable String id) {
        fits.delete(depot, id);
    }
}
