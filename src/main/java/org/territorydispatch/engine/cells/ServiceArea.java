package org.territorydispatch.engine.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

/**
 * The ground that a depot serves, in kilometres on a flat map. Each cell's stops are wrapped, the wraps are swollen
 * until neighbours merge, and the whole is shrunk back to a margin. That closes the gaps between cells, yet leaves a
 * lake open and a far village on its own.
 */
final class ServiceArea {
    // All three are in units of the usual distance between neighbouring cells.
    private static final double SWELLING = 2.4;
    private static final double MARGIN = 0.35;
    private static final double MARGIN_WITHOUT_STOPS = 0.6;

    private static final double LEAST_SPACING_KM = 0.1;
    private static final double LONE_SPACING_KM = 1;
    private static final double MOST_SPACING_KM = 10;
    private static final int ARC_STEPS = 5;

    private ServiceArea() {}

    /** @param locations distinct, and at least one */
    static Geometry around(List<Point> locations, Collection<Point> stops, Plane plane) {
        var nearest = new NearestPoints(locations);
        List<List<Coordinate>> held = new ArrayList<>();
        locations.forEach(location -> held.add(new ArrayList<>(List.of(flat(location, plane)))));
        stops.forEach(stop -> held.get(nearest.nearest(stop)).add(flat(stop, plane)));
        double spacing = spacingKm(locations, nearest);
        Geometry swollen = OverlayNGRobust.union(held.stream()
                .map(corners -> new ConvexHull(corners.toArray(Coordinate[]::new), Shape.GEOMETRY)
                        .getConvexHull()
                        .buffer(SWELLING * spacing, ARC_STEPS))
                .toList());
        double margin = stops.isEmpty() ? MARGIN_WITHOUT_STOPS : MARGIN;
        return withoutHolesUnder(spacing * spacing, swollen).buffer((margin - SWELLING) * spacing, ARC_STEPS);
    }

    static Coordinate flat(Point point, Plane plane) {
        Plane.Offset offset = plane.offsetOf(point);
        return new Coordinate(offset.eastKm(), offset.northKm());
    }

    /** The upper quartile, so that the sparser cells join up too. */
    private static double spacingKm(List<Point> locations, NearestPoints nearest) {
        if (locations.size() == 1) {
            return LONE_SPACING_KM;
        }
        double[] gaps = locations.stream()
                .mapToDouble(location -> location.kilometresTo(locations.get(nearest.nearest(location, 2)[1])))
                .sorted()
                .toArray();
        return Math.max(LEAST_SPACING_KM, Math.min(MOST_SPACING_KM, gaps[3 * (gaps.length - 1) / 4]));
    }

    /** Shrinking the area would blow a pinhole up to a round gap of several cells. */
    private static Geometry withoutHolesUnder(double squareKm, Geometry area) {
        Stream<Polygon> filled = Shape.polygonsOf(area).stream()
                .map(polygon -> Shape.GEOMETRY.createPolygon(
                        polygon.getExteriorRing(),
                        IntStream.range(0, polygon.getNumInteriorRing())
                                .mapToObj(polygon::getInteriorRingN)
                                .filter(hole -> Area.ofRing(hole.getCoordinates()) >= squareKm)
                                .toArray(LinearRing[]::new)));
        return Shape.GEOMETRY.createMultiPolygon(filled.toArray(Polygon[]::new));
    }
}
