package org.territorydispatch.roads;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The roads in one square of the Web Mercator grid, ready to be drawn. */
public record StreetTile(
        @Schema(description = "The tile's width and height, in the units of its points", example = "2048")
        int extent,

        @Schema(description = "Minor roads first, which is the order to draw them in")
        List<Street> streets) {

    /** A stretch of road of one kind and one name. */
    public record Street(
            @Schema(allowableValues = {"lane", "street", "main", "highway"})
            String kind,

            @Schema(description = "Null if it has none, and in tiles too coarse to show names", example = "Mill Lane")
            @Nullable
            String name,

            @Schema(description = "x, y, x, y and so on, from the tile's top left corner. A line may leave the tile")
            List<Integer> points) {}
}
