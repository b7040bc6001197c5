package org.territorydispatch.cells;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.territorydispatch.engine.cells.Shape;
import org.territorydispatch.engine.travel.Point;

/** A shape as a GeoJSON geometry. It is always a MultiPolygon, so that a GIS reads all features as one layer. */
public record GeoJsonGeometry(
        @Schema(allowableValues = "MultiPolygon") String type,

        @Schema(description = "Polygons, of rings, of [longitude, latitude]")
        List<List<List<double[]>>> coordinates) {

    public static GeoJsonGeometry of(Shape shape) {
        return new GeoJsonGeometry(
                "MultiPolygon",
                shape.parts().stream()
                        .map(part -> Stream.concat(Stream.of(part.outline()), part.holes().stream())
                                .map(GeoJsonGeometry::positions)
                                .toList())
                        .toList());
    }

    private static List<double[]> positions(List<Point> ring) {
        return ring.stream()
                .map(point -> new double[] {point.lon(), point.lat()})
                .toList();
    }
}
