package org.territorydispatch.cells;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.territorydispatch.engine.cells.Shape;

/** Cells as a GeoJSON FeatureCollection. */
record CellFeatures(String type, List<CellFeature> features) {
    record CellFeature(String type, String id, CellProperties properties, GeoJsonGeometry geometry) {}

    /** Flat, since a GIS shows no nested properties. */
    record CellProperties(
            String id, double lat, double lon, double meanStops, double stdDevStops, double minutesPerStop) {}

    static CellFeatures of(List<CellView> cells, Map<String, Shape> shapes) {
        return new CellFeatures(
                "FeatureCollection",
                cells.stream()
                        .map(cell -> feature(cell, Objects.requireNonNull(shapes.get(cell.id()))))
                        .toList());
    }

    private static CellFeature feature(CellView cell, Shape shape) {
        var properties = new CellProperties(
                cell.id(),
                cell.location().lat(),
                cell.location().lon(),
                cell.meanStops(),
                cell.stdDevStops(),
                cell.minutesPerStop());
        return new CellFeature("Feature", cell.id(), properties, GeoJsonGeometry.of(shape));
    }
}
