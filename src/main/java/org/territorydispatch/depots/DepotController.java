package org.territorydispatch.depots;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.platform.Access;

@RestController
@RequestMapping("/api/v1/depots")
@Tag(name = "Depots")
class DepotController {
    private static final String EXAMPLE = """
            {"name": "North", "location": {"lat": 52.52, "lon": 13.405}, "timeZone": "Europe/Berlin",
             "shiftStart": "08:00", "shiftMinutes": 480, "serviceMinutes": 4, "capacities": {"kg": 1200},
             "break": {"minutes": 30, "windowStart": "11:30", "windowEnd": "14:00"}}""";

    private final Depots depots;

    DepotController(Depots depots) {
        this.depots = depots;
    }

    @PutMapping("/{depot}")
    @Operation(
            summary = "Create a depot, or replace its settings",
            description = "Only the location is required. Settings left out go back to their defaults.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject(EXAMPLE)))
    ResponseEntity<DepotSettings> putDepot(
            @PathVariable String depot,
            @RequestBody DepotSettings settings,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        return tagged(depots.put(depot, settings, ifMatch));
    }

    @GetMapping("/{depot}")
    @Operation(summary = "Read a depot's settings")
    ResponseEntity<DepotSettings> getDepot(@PathVariable String depot) {
        return tagged(depots.get(depot).settings());
    }

    @GetMapping
    @Operation(summary = "List the depots that this key may use")
    List<DepotSettings> listDepots() {
        Access access = Access.current();
        return depots.list().stream().filter(depot -> access.allows(depot.id())).toList();
    }

    @DeleteMapping("/{depot}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Delete a depot with its whole past",
            description =
                    "Its drivers, cells, days, levels, designs, plans and jobs go with it. This cannot be undone.")
    void deleteDepot(
            @PathVariable String depot,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        depots.delete(depot, ifMatch);
    }

    private static ResponseEntity<DepotSettings> tagged(DepotSettings settings) {
        return ResponseEntity.ok().eTag(Depots.tag(settings)).body(settings);
    }
}
