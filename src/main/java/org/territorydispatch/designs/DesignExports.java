package org.territorydispatch.designs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.territorydispatch.cells.CellShapes;
import org.territorydispatch.cells.GeoJsonGeometry;
import org.territorydispatch.engine.cells.Shape;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Download;
import org.territorydispatch.tables.TableWriter;
import tools.jackson.databind.json.JsonMapper;

/** A design as a file, on today's cells. */
@Component
class DesignExports {
    private static final List<String> COLUMNS = List.of("cell", "zone", "driver", "lat", "lon");

    private record Outlines(String type, List<Outline> features) {}

    private record Outline(
            String type,
            OutlineProperties properties,
            @Nullable GeoJsonGeometry geometry) {}

    /** Flat, as map programs want them. The figures are null outside core areas. */
    private record OutlineProperties(
            DesignedCell.Zone zone,
            @Nullable String driver,
            int cellCount,
            @Nullable Double meanStops,
            @Nullable Double meanMinutes,
            @Nullable Double shiftMinutes,
            @Nullable Double overloadProbability) {}

    private final FactReader reader;
    private final CellShapes shapes;
    private final JsonMapper json;

    DesignExports(FactReader reader, CellShapes shapes, JsonMapper json) {
        this.reader = reader;
        this.shapes = shapes;
        this.json = json;
    }

    List<DesignedCell> cells(String depotId, StoredDesign design) {
        return DesignedCell.all(design.document(), reader.cells(depotId));
    }

    ResponseEntity<byte[]> export(String depotId, StoredDesign design, String format) {
        String name = depotId + "-design-" + design.id().substring(0, 8) + ".";
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "csv" -> Download.of(name + "csv", Download.CSV, csv(cells(depotId, design)));
            case "geojson" -> Download.of(name + "geojson", Download.GEOJSON, geoJson(depotId, design));
            default ->
                throw Problem.invalid(
                        "format",
                        "A design cannot be had as %s. Give json, csv or geojson.".formatted(Problem.quote(format)));
        };
    }

    private static byte[] csv(List<DesignedCell> cells) {
        return TableWriter.csv(
                COLUMNS,
                cells.stream()
                        .map(cell -> Arrays.<Object>asList(
                                cell.cell(), cell.zone().label(), cell.driver(), cell.lat(), cell.lon()))
                        .toList());
    }

    private byte[] geoJson(String depotId, StoredDesign design) {
        List<DesignedCell> cells = cells(depotId, design);
        Map<String, Shape> shapeOf = shapes.of(depotId);
        List<Outline> outlines = new ArrayList<>();
        for (CoreAreaView core : design.document().coreAreas()) {
            List<DesignedCell> own = cells.stream()
                    .filter(cell -> core.driver().equals(cell.driver()))
                    .toList();
            var properties = new OutlineProperties(
                    DesignedCell.Zone.CORE,
                    core.driver(),
                    own.size(),
                    core.meanStops(),
                    core.meanMinutes(),
                    core.shiftMinutes(),
                    core.overloadProbability());
            outlines.add(outline(properties, own, shapeOf));
        }
        for (DesignedCell.Zone zone : List.of(DesignedCell.Zone.FLEX, DesignedCell.Zone.UNASSIGNED)) {
            List<DesignedCell> own =
                    cells.stream().filter(cell -> cell.zone() == zone).toList();
            outlines.add(outline(new OutlineProperties(zone, null, own.size(), null, null, null, null), own, shapeOf));
        }
        outlines.removeIf(outline -> outline.properties().cellCount() == 0);
        return json.writeValueAsBytes(new Outlines("FeatureCollection", outlines));
    }

    private static Outline outline(OutlineProperties properties, List<DesignedCell> cells, Map<String, Shape> shapeOf) {
        List<Shape> parts = cells.stream()
                .flatMap(cell -> Stream.ofNullable(shapeOf.get(cell.cell())))
                .toList();
        return new Outline(
                "Feature",
                properties,
                Shape.union(parts).map(GeoJsonGeometry::of).orElse(null));
    }
}
