package org.territorydispatch.simulations;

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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;

@RestController
@RequestMapping("/api/v1/simulations")
@Tag(name = "Simulations")
class SimulationController {
    private static final String GENERATED_EXAMPLE = """
            {"generate": {"customers": 500, "layout": "RC", "days": 10, "seed": 1}, "secondsPerDay": 0.2}""";
    private static final String DEPOT_EXAMPLE = """
            {"depot": "north", "from": "2025-02-25", "to": "2025-02-26", "secondsPerDay": 0.2,
             "runs": [{"policy": "adaptive"}, {"policy": "no-core", "improve": false}]}""";
    private static final String SAVING_EXAMPLE = """
            {"depot": "north", "from": "2025-02-25", "to": "2025-02-26", "secondsPerDay": 0.2,
             "runs": [{"policy": "as-driven"}, {"policy": "adaptive"}]}""";
    private static final String ABSENCE_EXAMPLE = """
            {"depot": "north", "from": "2025-02-25", "to": "2025-02-26", "secondsPerDay": 0.2,
             "absentDrivers": ["d1"], "runs": [{"policy": "adaptive"}]}""";
    private static final String ID = "The id of the job that made it";

    private final SimulationJob job;
    private final SimulationStore store;

    SimulationController(SimulationJob job, SimulationStore store) {
        this.job = job;
        this.store = store;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Compare policies over many days",
            description =
                    "A job. It plans a generated depot's days, or a real depot's recorded ones, under each policy,"
                            + " with drivers who learn as they go. It changes nothing in the depot.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(name = "A generated depot", value = GENERATED_EXAMPLE),
                                @ExampleObject(name = "A real depot", value = DEPOT_EXAMPLE),
                                @ExampleObject(name = "What would plans have saved?", value = SAVING_EXAMPLE),
                                @ExampleObject(name = "What if a driver is ill?", value = ABSENCE_EXAMPLE)
                            }))
    ResponseEntity<Job> simulate(
            @RequestBody(required = false) @Nullable SimulationRequest request,
            @RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String idempotencyKey) {
        return job.submit(Objects.requireNonNullElse(request, SimulationRequest.DEFAULTS), idempotencyKey);
    }

    @GetMapping
    @Operation(summary = "List finished simulations, newest first")
    Paged<SimulationListing> listSimulations(
            @Parameter(description = "Only those of this depot's days") @RequestParam(required = false) @Nullable
                    String depot,
            @ParameterObject Paging paging) {
        return store.list(depot, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a simulation's result")
    SimulationView getSimulation(@Parameter(description = ID) @PathVariable String id) {
        return store.get(id);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a simulation's result")
    void deleteSimulation(@Parameter(description = ID) @PathVariable String id) {
        store.delete(id);
    }
}
