package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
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
import org.territorydispatch.tables.TableBody;

/** The ways to make a draft. */
@RestController
@RequestMapping("/api/v1/depots/{depot}")
@Tag(name = "Plans")
class PlanningController {
    private final Jobs jobs;
    private final DayPlanner planner;
    private final RouteUploads routeUploads;
    private final Moves moves;
    private final PlanStore store;

    PlanningController(Jobs jobs, DayPlanner planner, RouteUploads routeUploads, Moves moves, PlanStore store) {
        this.jobs = jobs;
        this.planner = planner;
        this.routeUploads = routeUploads;
        this.moves = moves;
        this.store = store;
    }

    @PostMapping("/days/{date}/plans")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Plan a day",
            description =
                    "A job, whose result is a draft plan. It keeps the stops' windows, needs and priorities, and each driver's calendar, shift, break and van. 409 if nobody is on duty, or for the policy core without an active design.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(
                                        name = "An ordinary day",
                                        value = "{\"policy\": \"adaptive\", \"timeLimitSeconds\": 1}"),
                                @ExampleObject(
                                        name = "The paper's method",
                                        value = "{\"policy\": \"core\", \"improve\": false}"),
                                @ExampleObject(
                                        name = "The same plan on any machine",
                                        value = "{\"seed\": 7, \"iterations\": 20000}"),
                                @ExampleObject(name = "Drivers kept in place", value = "{\"consistency\": 1}"),
                                @ExampleObject(name = "An absence", value = "{\"absentDrivers\": [\"d1\"]}"),
                                @ExampleObject(name = "An extra shift", value = "{\"presentDrivers\": [\"d2\"]}"),
                                @ExampleObject(
                                        name = "Even days for two drivers or more",
                                        value = "{\"balance\": 0.5, \"minDrivers\": 2}"),
                                @ExampleObject(name = "The same hour every day", value = "{\"hourConsistency\": 1}"),
                                @ExampleObject(
                                        name = "A pinned cell",
                                        value = "{\"pins\": [{\"cell\": \"A1\", \"driver\": \"d2\"}]}"),
                                @ExampleObject(
                                        name = "A pinned stop",
                                        value = "{\"pins\": [{\"stop\": \"s1\", \"driver\": \"d3\"}]}"),
                                @ExampleObject(
                                        name = "Replanning, once a plan is committed",
                                        value = "{\"basedOn\": \"committed\"}"),
                                @ExampleObject(
                                        name = "The rest of the day, once the vans are out",
                                        value = "{\"basedOn\": \"committed\", \"now\": \"11:00\"}")
                            }))
    ResponseEntity<Job> planDay(
            @PathVariable String depot,
            @PathVariable LocalDate date,
            @RequestBody(required = false) @Nullable PlanRequest request,
            @RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String key) {
        var order = new DayPlanner.Order(depot, date, Objects.requireNonNullElse(request, PlanRequest.DEFAULT));
        return jobs.submit(DayPlanner.KIND, depot, order, key, planner.check(order));
    }

    @PostMapping("/days/{date}/plans/evaluate")
    @Operation(
            summary = "Price a dispatcher's own routes",
            description =
                    "Answers at once with a draft plan that keeps the routes as given, and lists the limits they exceed under violations. For a van that reloads, give trips in place of stops, or a column trip.")
    @TableBody(
            row = EvaluateRequest.class,
            skipsRows = false,
            json =
                    "{\"routes\": [{\"driver\": \"d1\", \"stops\": [\"s2\", \"s1\"]}, {\"driver\": \"d2\", \"stops\": [\"s3\"]}]}",
            csv = "driver,id\nd1,s2\nd1,s1\nd2,s3\n")
    @ApiResponse(
            responseCode = "200",
            description = "The draft; in a dry run, the routes as they were read",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = PlanView.class)))
    Object evaluateRoutes(@PathVariable String depot, @PathVariable LocalDate date, HttpServletRequest request) {
        return routeUploads.evaluate(depot, date, request);
    }

    @PostMapping("/plans/{id}/move")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Move a cell or a stop to another driver, or a stop to another position",
            description =
                    "Answers at once with a new draft, whose changes give the difference in cost. Nothing else changes hands, so the draft may have violations.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(name = "One stop", value = "{\"stop\": \"s1\", \"driver\": \"d3\"}"),
                                @ExampleObject(name = "A cell", value = "{\"cell\": \"A1\", \"driver\": \"d2\"}"),
                                @ExampleObject(
                                        name = "One stop to the front of a route",
                                        value = "{\"stop\": \"s2\", \"driver\": \"d3\", \"position\": 1}")
                            }))
    ResponseEntity<PlanView> moveInPlan(
            @PathVariable String depot,
            @Parameter(description = PlanController.ID) @PathVariable String id,
            @Parameter(description = "Answers 200 with the draft that the move would make, and stores nothing")
                    @RequestParam(defaultValue = "false")
                    boolean dryRun,
            @RequestBody Pin move) {
        if (dryRun) {
            return ResponseEntity.ok(store.preview(moves.move(depot, id, move)));
        }
        PlanView draft = store.save(moves.move(depot, id, move));
        return ResponseEntity.created(URI.create(PlanStore.path(depot, draft.id())))
                .body(draft);
    }
}
