package org.territorydispatch.depots;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Merges.IdMerge;
import org.territorydispatch.depots.Merges.LookAlikeIds;

@RestController
@RequestMapping("/api/v1/depots/{depot}")
@Tag(name = "Depots")
class MergeController {
    private final Merges merges;

    MergeController(Merges merges) {
        this.merges = merges;
    }

    @GetMapping("/look-alikes")
    @Operation(
            summary = "List driver and cell ids that look alike",
            description = "Drivers who have left are included.")
    LookAlikeIds getLookAlikes(@PathVariable String depot) {
        return merges.lookAlikes(depot);
    }

    @PostMapping("/drivers/merge")
    @Operation(
            summary = "Make one driver of several",
            description = "Their record, levels and core areas go to the one who is kept. This cannot be undone.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"into\": \"d1\", \"ids\": [\"D1\"]}")))
    IdMerge mergeDrivers(@PathVariable String depot, @RequestBody IdMerge merge) {
        return merges.drivers(depot, merge);
    }

    @PostMapping("/cells/merge")
    @Operation(
            summary = "Make one cell of several",
            description = "Their stops, levels and ground go to the one that is kept.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"into\": \"A1\", \"ids\": [\"a1\"]}")))
    IdMerge mergeCells(@PathVariable String depot, @RequestBody IdMerge merge) {
        return merges.cells(depot, merge);
    }
}
