package org.territorydispatch.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.roads.StreetTile.Street;

/** Cuts the roads of the operator's OpenStreetMap file into tiles. It reads the graph that routing has imported. */
@Component
public final class Streets {
    /** A coarser tile would visit most of a country's roads. */
    public static final int LEAST_ZOOM = 8;

    public static final int MOST_ZOOM = 18;

    private static final int EXTENT = 2048;
    /** Half a pixel of a tile that is drawn 512 pixels wide. */
    private static final double TOLERANCE = 2;
    /** A road just outside a tile still reaches into it by its width. A share of the tile. */
    private static final double MARGIN = 0.02;

    private static final int NAMES_FROM_ZOOM = 12;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Roads roads;

    /** From the least road to the greatest, with the zoom from which each is shown. */
    private enum Kind {
        LANE(13),
        STREET(11),
        MAIN(9),
        HIGHWAY(LEAST_ZOOM);

        private final int fromZoom;

        Kind(int fromZoom) {
            this.fromZoom = fromZoom;
        }

        static Kind of(RoadClass road) {
            return switch (road) {
                case MOTORWAY, TRUNK, PRIMARY -> HIGHWAY;
                case SECONDARY, TERTIARY -> MAIN;
                case RESIDENTIAL, UNCLASSIFIED, LIVING_STREET, ROAD -> STREET;
                default -> LANE;
            };
        }
    }

    /** The graph splits a road at every junction. Edges that agree in this are joined again. */
    private record Road(Kind kind, String name) {}

    Streets(Roads roads) {
        this.roads = roads;
    }

    /** Whether the operator has an OpenStreetMap file. */
    public boolean exist() {
        return roads.osm().isPresent();
    }

    /**
     * A tile by OpenStreetMap's numbering. It is empty if there is no file.
     *
     * @throws Problem while the file is being imported
     */
    public StreetTile tile(int zoom, int x, int y) {
        return new StreetTile(
                EXTENT,
                roads.osm().map(source -> cut(imported(source), zoom, x, y)).orElse(List.of()));
    }

    private static GraphHopper imported(OsmSource source) {
        CompletableFuture<OsmMap> map = source.map();
        if (!map.isDone()) {
            throw Problem.unavailable("The map in DISPATCH_OSM_FILE is still being imported. Try again shortly.");
        }
        return Waiting.on(map, Progress.NONE, 0).hopper();
    }

    private static List<Street> cut(GraphHopper hopper, int zoom, int x, int y) {
        double tiles = 1 << zoom;
        var box = new BBox(
                longitude((x - MARGIN) / tiles),
                longitude((x + 1 + MARGIN) / tiles),
                latitude((y + 1 + MARGIN) / tiles),
                latitude((y - MARGIN) / tiles));
        EnumEncodedValue<RoadClass> classes =
                hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        Map<Road, LineMerger> byRoad =
                new TreeMap<>(Comparator.comparing(Road::kind).thenComparing(Road::name));
        hopper.getLocationIndex().query(box, id -> {
            EdgeIteratorState edge = hopper.getBaseGraph().getEdgeIteratorStateForKey(2 * id);
            Kind kind = Kind.of(edge.get(classes));
            if (zoom >= kind.fromZoom) {
                byRoad.computeIfAbsent(
                                new Road(kind, zoom >= NAMES_FROM_ZOOM ? edge.getName() : ""), road -> new LineMerger())
                        .add(project(edge.fetchWayGeometry(FetchMode.ALL), tiles, x, y));
            }
        });
        List<Street> streets = new ArrayList<>();
        byRoad.forEach((road, edges) -> {
            for (Object line : edges.getMergedLineStrings()) {
                streets.add(street(road, (Geometry) line));
            }
        });
        return streets;
    }

    private static LineString project(PointList points, double tiles, int x, int y) {
        var line = new Coordinate[points.size()];
        for (int at = 0; at < line.length; at++) {
            double east = (points.getLon(at) + 180) / 360;
            double south = 0.5 - Math.log(Math.tan(Math.toRadians(45 + points.getLat(at) / 2))) / (2 * Math.PI);
            line[at] = new Coordinate(EXTENT * (east * tiles - x), EXTENT * (south * tiles - y));
        }
        return GEOMETRY.createLineString(line);
    }

    private static Street street(Road road, Geometry line) {
        List<Integer> points = new ArrayList<>();
        for (Coordinate point :
                DouglasPeuckerSimplifier.simplify(line, TOLERANCE).getCoordinates()) {
            points.add((int) Math.round(point.x));
            points.add((int) Math.round(point.y));
        }
        return new Street(
                road.kind().name().toLowerCase(Locale.ROOT), road.name().isEmpty() ? null : road.name(), points);
    }

    /** @param east a share of the world's width */
    private static double longitude(double east) {
        return 360 * east - 180;
    }

    /** @param south a share of the world's height */
    private static double latitude(double south) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * south))));
    }
}
