package org.territorydispatch.plans.exports;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.plans.PlanView;
import org.territorydispatch.plans.Plans;

/** Reads one plan, in any format. */
@RestController
@RequestMapping("/api/v1/depots/{depot}")
@Tag(name = "Plans")
class PlanExportController {
    private final Plans plans;
    private final PlanExports exports;

    PlanExportController(Plans plans, PlanExports exports) {
        this.plans = plans;
        this.exports = exports;
    }

    @GetMapping("/plans/{id}")
    @Operation(summary = "Read a plan, or export it as a file")
    @ApiResponse(
            responseCode = "200",
            description = "The plan",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = PlanView.class)),
                @Content(mediaType = "text/csv"),
                @Content(mediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
                @Content(mediaType = "application/geo+json"),
                @Content(mediaType = "application/gpx+xml")
            })
    ResponseEntity<?> getPlan(
            @PathVariable String depot,
            @Parameter(description = "A plan's id: the last part of its job's result") @PathVariable String id,
            @Parameter(
                            schema =
                                    @Schema(
                                            allowableValues = {"json", "csv", "xlsx", "geojson", "gpx"},
                                            defaultValue = "json"))
                    @RequestParam(defaultValue = "json")
                    String format,
            @Parameter(description = "In an export, only this driver's route") @RequestParam(required = false) @Nullable
                    String driver) {
        PlanView plan = plans.get(depot, id);
        return format.equalsIgnoreCase("json") ? ResponseEntity.ok(plan) : exports.export(depot, plan, format, driver);
    }
}
