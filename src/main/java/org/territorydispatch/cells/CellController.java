package org.territorydispatch.cells;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Download;
import org.territorydispatch.tables.TableBody;
import org.territorydispatch.tables.TableReader;
import org.territorydispatch.tables.Upload;

@RestController
@RequestMapping("/api/v1/depots/{depot}/cells")
@Tag(name = "Cells")
class CellController {
    private static final String JSON_EXAMPLE = """
            [{"id": "A1", "location": {"lat": 52.541, "lon": 13.362}},
             {"id": "A2", "location": {"lat": 52.548, "lon": 13.371}},
             {"id": "B1", "location": {"lat": 52.538, "lon": 13.448}},
             {"id": "B2", "location": {"lat": 52.531, "lon": 13.459}},
             {"id": "C1", "location": {"lat": 52.489, "lon": 13.411}},
             {"id": "C2", "location": {"lat": 52.482, "lon": 13.398}}]""";
    private static final String CSV_EXAMPLE = """
            id,lat,lon
            A1,52.541,13.362
            A2,52.548,13.371
            B1,52.538,13.448
            B2,52.531,13.459
            C1,52.489,13.411
            C2,52.482,13.398
            """;
    private static final String GEOJSON_EXAMPLE = """
            {"type": "FeatureCollection", "features": [
             {"type": "Feature", "properties": {"id": "A1"}, "geometry": {"type": "Polygon", "coordinates":
              [[[13.35, 52.48], [13.405, 52.48], [13.405, 52.56], [13.35, 52.56], [13.35, 52.48]]]}},
             {"type": "Feature", "properties": {"id": "A2"}, "geometry": {"type": "Polygon", "coordinates":
              [[[13.405, 52.48], [13.46, 52.48], [13.46, 52.56], [13.405, 52.56], [13.405, 52.48]]]}}]}""";

    private final Depots depots;
    private final TableReader tables;
    private final CellUploads uploads;
    private final Histories histories;
    private final Demands demands;
    private final GenerateCellsJob generation;

    CellController(
            Depots depots,
            TableReader tables,
            CellUploads uploads,
            Histories histories,
            Demands demands,
            GenerateCellsJob generation) {
        this.depots = depots;
        this.tables = tables;
        this.uploads = uploads;
        this.histories = histories;
        this.demands = demands;
        this.generation = generation;
    }

    @PutMapping
    @Operation(
            summary = "Replace a depot's cells",
            description = "A list, a table, or a GeoJSON FeatureCollection of polygons. Figures that are given override"
                    + " those of the history. Stored stops, and with them familiarity, move to the new cells.")
    @TableBody(row = CellView.class, json = JSON_EXAMPLE, csv = CSV_EXAMPLE)
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content =
                    @Content(
                            mediaType = "application/geo+json",
                            schema = @Schema(type = "object"),
                            examples = @ExampleObject(GEOJSON_EXAMPLE)))
    CellsStored putCells(
            @PathVariable String depot,
            @Parameter(description = "For GeoJSON: the property that holds each cell's id")
                    @RequestParam(required = false)
                    @Nullable
                    String idProperty,
            HttpServletRequest request) {
        Depot found = depots.get(depot);
        try (Upload upload = tables.receive(request)) {
            return uploads.take(found, upload, idProperty == null || idProperty.isEmpty() ? null : idProperty);
        }
    }

    @GetMapping
    @Operation(
            summary = "List a depot's cells with their demand",
            description = "As GeoJSON, a cell without a polygon of its own is drawn as the ground nearest to it.")
    @ApiResponse(
            responseCode = "200",
            description = "The cells, by id",
            content = {
                @Content(
                        mediaType = "application/json",
                        array = @ArraySchema(schema = @Schema(implementation = CellView.class))),
                @Content(mediaType = "application/geo+json", schema = @Schema(implementation = CellFeatures.class))
            })
    ResponseEntity<?> listCells(
            @PathVariable String depot,
            @Parameter(
                            schema =
                                    @Schema(
                                            allowableValues = {"json", "geojson"},
                                            defaultValue = "json"))
                    @RequestParam(defaultValue = "json")
                    String format) {
        if (!format.equalsIgnoreCase("json") && !format.equalsIgnoreCase("geojson")) {
            throw Problem.invalid(
                    "format", "%s is no format of cells. Give json or geojson.".formatted(Problem.quote(format)));
        }
        RecentHistory history = histories.upTo(depot, null);
        List<CellDemand> demand = demands.of(history, Progress.NONE).cells();
        List<CellView> cells = IntStream.range(0, demand.size())
                .mapToObj(at -> CellView.of(history.cells().get(at), demand.get(at)))
                .toList();
        return format.equalsIgnoreCase("json")
                ? ResponseEntity.ok(cells)
                : ResponseEntity.ok()
                        .contentType(Download.GEOJSON)
                        .body(CellFeatures.of(cells, CellShapes.of(history)));
    }

    @PostMapping("/generate")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Make cells from the history",
            description = "A job. It replaces all the depot's cells; past visits carry over to the new ones.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"count\": 6, \"seed\": 1}")))
    ResponseEntity<Job> generateCells(
            @PathVariable String depot,
            @RequestBody(required = false) @Nullable GenerateCellsRequest request,
            @RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String idempotencyKey) {
        return generation.submit(
                depot, Objects.requireNonNullElse(request, new GenerateCellsRequest(null, null)), idempotencyKey);
    }
}
