package org.territorydispatch.demand;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.TableReader;
import org.territorydispatch.tables.Upload;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "Demand")
class StopPatchController {
    private static final String EXAMPLE = """
            {"put": [{"id": "s2", "lat": 52.548, "lon": 13.371, "note": "Ring twice"}], "remove": []}""";

    private final Depots depots;
    private final StopEdits edits;
    private final TableReader tables;

    /** The stops stay JSON until the reader of uploads has them, so that each field is read by the same rules. */
    record StopPatch(
            @ArraySchema(
                    arraySchema = @Schema(description = "Whole stops, each with an id"),
                    schema = @Schema(implementation = RowSchemas.StopFields.class))
            @Nullable
            List<JsonNode> put,

            @Schema(description = "The ids of stops of this day") @Nullable
            List<String> remove) {
        @Override
        public String toString() {
            return "StopPatch[hidden]";
        }
    }

    StopPatchController(Depots depots, StopEdits edits, TableReader tables) {
        this.depots = depots;
        this.edits = edits;
        this.tables = tables;
    }

    @PatchMapping("/api/v1/depots/{depot}/days/{date}/stops")
    @Operation(
            summary = "Add, replace and remove single stops",
            description =
                    "All or nothing. New coordinates for a stop with the same address are remembered for that address.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content = @Content(examples = @ExampleObject(EXAMPLE))))
    ResponseEntity<Receipt> patchStops(
            @PathVariable String depot,
            @PathVariable LocalDate date,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestBody StopPatch patch) {
        Depot found = depots.get(depot);
        Calendar.require("date", date);
        if (patch.put() == null && patch.remove() == null) {
            throw Problem.invalid("body", "There is nothing to change. Give stops under put, or ids under remove.");
        }
        byte[] put = JsonMapper.shared().writeValueAsBytes(Objects.requireNonNullElse(patch.put(), List.of()));
        try (Upload upload = tables.receiveJson(put, "put")) {
            StopTable table = StopTable.ofPatch(upload, found, date);
            Stored stored =
                    edits.patch(found, date, table, Objects.requireNonNullElse(patch.remove(), List.of()), ifMatch);
            return ResponseEntity.ok().eTag(stored.etag()).body(table.receipt(stored));
        }
    }
}
