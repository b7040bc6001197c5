package org.territorydispatch.map;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.roads.StreetTile;
import org.territorydispatch.roads.Streets;

/** The route lies under a depot, so that a key for that depot alone may read it. */
@RestController
@Tag(name = "Depots")
class StreetController {
    private static final CacheControl FOR_AN_HOUR =
            CacheControl.maxAge(Duration.ofHours(1)).cachePrivate();

    private final Depots depots;
    private final Streets streets;

    StreetController(Depots depots, Streets streets) {
        this.depots = depots;
        this.streets = streets;
    }

    @GetMapping("/api/v1/depots/{depot}/streets/{zoom}/{x}/{y}")
    @Operation(
            summary = "Read the roads and their names in one map tile",
            description = "From the operator's DISPATCH_OSM_FILE, and empty without one. Tiles are numbered as"
                    + " OpenStreetMap's are. Coarse tiles leave out minor roads. The answer is 503 while the file is"
                    + " being imported.")
    ResponseEntity<StreetTile> streetTile(
            @PathVariable String depot,
            @Parameter(description = "From 8 to 18", example = "13") @PathVariable int zoom,
            @Parameter(description = "The tile's column, from the west", example = "4401") @PathVariable int x,
            @Parameter(description = "The tile's row, from the north", example = "2686") @PathVariable int y) {
        depots.get(depot);
        require("zoom", zoom, Streets.LEAST_ZOOM, Streets.MOST_ZOOM);
        require("x", x, 0, (1 << zoom) - 1);
        require("y", y, 0, (1 << zoom) - 1);
        return ResponseEntity.ok().cacheControl(FOR_AN_HOUR).body(streets.tile(zoom, x, y));
    }

    private static void require(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw Problem.invalid(name, "%d names no tile. Give %d to %d.".formatted(value, least, most));
        }
    }
}
