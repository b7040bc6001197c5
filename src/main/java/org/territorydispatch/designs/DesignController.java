package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.List;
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
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;

@RestController
@RequestMapping("/api/v1/depots/{depot}/designs")
@Tag(name = "Designs")
class DesignController {
    private static final String ID = "A design's id, or \"active\" for the one in use";

    private final Designs designs;
    private final DesignStore store;
    private final DesignJob job;
    private final Jobs jobs;
    private final DesignEdits edits;
    private final DesignExports exports;
    private final FactReader reader;

    DesignController(
            Designs designs,
            DesignStore store,
            DesignJob job,
            Jobs jobs,
            DesignEdits edits,
            DesignExports exports,
            FactReader reader) {
        this.designs = designs;
        this.store = store;
        this.job = job;
        this.jobs = jobs;
        this.edits = edits;
        this.exports = exports;
        this.reader = reader;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Design core areas",
            description =
                    "A job. A depot without cells gets them generated first. With basedOn, it starts from that design"
                            + " and reports who gains and loses what.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(
                                        name = "Fresh",
                                        value =
                                                "{\"flexZoneShare\": 0.1, \"tau\": 2, \"seed\": 1, \"activate\": true}"),
                                @ExampleObject(name = "Redesign", value = """
                {"basedOn": "active", "coreAreas": 3, "fixedCells": [{"cell": "A1", "driver": "d1"}], "activate": false}""")
                            }))
    ResponseEntity<Job> startDesign(
            @PathVariable String depot,
            @RequestBody(required = false) @Nullable DesignRequest request,
            @RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String key) {
        var payload = new DesignJob.Payload(depot, request == null ? DesignRequest.DEFAULTS : request);
        return jobs.submit(job.kind(), depot, payload, key, job.check(payload));
    }

    @GetMapping
    @Operation(summary = "List the designs, newest first")
    Paged<DesignListing> listDesigns(@PathVariable String depot, @ParameterObject Paging paging) {
        return store.list(depot, paging);
    }

    @GetMapping("/{id}")
    @Operation(
            summary = "Read or export a design",
            description = "As csv it has a row for each cell, and as geojson an outline for each core area.")
    @ApiResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = DesignView.class)),
                @Content(mediaType = "text/csv"),
                @Content(mediaType = "application/geo+json")
            })
    ResponseEntity<?> getDesign(
            @PathVariable String depot,
            @Parameter(description = ID, example = DesignStore.ACTIVE) @PathVariable String id,
            @Parameter(
                            schema =
                                    @Schema(
                                            allowableValues = {"json", "csv", "geojson"},
                                            defaultValue = "json"))
                    @RequestParam(defaultValue = "json")
                    String format) {
        StoredDesign design = store.get(depot, id);
        return format.equalsIgnoreCase("json")
                ? ResponseEntity.ok(designs.view(depot, design))
                : exports.export(depot, design, format);
    }

    @GetMapping("/{id}/cells")
    @Operation(
            summary = "List today's cells with their part in a design",
            description = "If the cells were replaced since the design, each has the part of the old one in its place.")
    List<DesignedCell> listDesignCells(
            @PathVariable String depot,
            @Parameter(description = ID, example = DesignStore.ACTIVE) @PathVariable String id) {
        return exports.cells(depot, store.get(depot, id));
    }

    @GetMapping("/{id}/changes")
    @Operation(summary = "Compare a design with another: who gains and loses which cells")
    DesignChanges compareDesigns(
            @PathVariable String depot,
            @Parameter(description = ID, example = DesignStore.ACTIVE) @PathVariable String id,
            @Parameter(description = ID) @RequestParam(defaultValue = DesignStore.ACTIVE) String from) {
        DesignDocument after = store.get(depot, id).document();
        return DesignChanges.between(store.get(depot, from), after);
    }

    @GetMapping("/{id}/health")
    @Operation(summary = "Check whether a design still fits recent demand, the roster and the cells")
    DesignHealth checkDesignHealth(
            @PathVariable String depot,
            @Parameter(description = ID, example = DesignStore.ACTIVE) @PathVariable String id,
            @Parameter(description = "How many of the latest recorded days to look at")
                    @RequestParam(defaultValue = "" + DesignHealth.DEFAULT_DAYS)
                    int days) {
        StoredDesign design = store.get(depot, id);
        if (days < 1) {
            throw Problem.invalid("days", days + " is too few. Give 1 or more.");
        }
        return DesignHealth.of(
                design, reader.read(depot, null, Progress.NONE).lastDays(days), reader.timeWarnings(depot));
    }

    @PostMapping("/{id}/move")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Move cells to another driver",
            description = "Answers with a new, inactive design in which nothing else has moved. A null driver takes the"
                    + " cells out of core areas.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(name = "One cell", value = "{\"cell\": \"A1\", \"driver\": \"d2\"}"),
                                @ExampleObject(
                                        name = "Several cells",
                                        value = "{\"cells\": [\"A1\", \"A2\"], \"driver\": \"d2\"}")
                            }))
    ResponseEntity<DesignView> moveDesignCell(
            @PathVariable String depot,
            @Parameter(description = ID, example = DesignStore.ACTIVE) @PathVariable String id,
            @RequestBody CellOwner move) {
        return created(depot, edits.move(depot, id, move));
    }

    @PostMapping("/{id}/relief")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Set a core area's relief drivers",
            description = "Answers with a new, inactive design in which nothing else has changed. A redesign keeps the"
                    + " pairs where it can. The example leaves d1 with none; to name one, put"
                    + " {\"driver\": \"d9\", \"days\": [\"sat\", \"sun\"]} in the list.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject("""
                {"driver": "d1", "relief": []}""")))
    ResponseEntity<DesignView> setDesignRelief(
            @PathVariable String depot,
            @Parameter(description = ID, example = DesignStore.ACTIVE) @PathVariable String id,
            @RequestBody ReliefChange change) {
        return created(depot, edits.setRelief(depot, id, change));
    }

    private ResponseEntity<DesignView> created(String depot, StoredDesign design) {
        return ResponseEntity.created(URI.create(DesignStore.path(depot) + "/" + design.id()))
                .body(designs.view(depot, design));
    }

    @PostMapping("/{id}/activate")
    @Operation(summary = "Put a design in use for plans made from now on")
    DesignView activateDesign(
            @PathVariable String depot,
            @Parameter(description = ID, example = DesignStore.ACTIVE) @PathVariable String id) {
        return designs.view(depot, store.activate(depot, id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a design that is not in use")
    void deleteDesign(
            @PathVariable String depot, @Parameter(description = "An id from the list") @PathVariable String id) {
        store.delete(depot, id);
    }
}
