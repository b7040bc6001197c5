package org.territorydispatch.engine.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

/** Draws cells: a cell's own shape if it has one, else the ground nearest to its location within the service area. */
public final class CellOutlines {
    /** Corners are rounded to millionths of a degree, so that neighbours share theirs exactly and unite without slits. */
    private static final double STEPS_PER_DEGREE = 1e6;
    /** Locations within about a metre are one site of the diagram. */
    private static final double STEPS_PER_KM = 1000;
    /** The radius of a cell whose location lies on another cell's ground. */
    private static final double DOT_KM = 0.03;

    private CellOutlines() {}

    /**
     * A shape for every cell, sorted by id.
     *
     * @param stops those that the service area should take in
     */
    public static Map<String, Shape> of(Collection<Cell> cells, Collection<Stop> stops, Point depot) {
        Map<String, Shape> shapes = new TreeMap<>();
        List<Cell> plain = new ArrayList<>();
        for (Cell cell : cells.stream().sorted(Comparator.comparing(Cell::id)).toList()) {
            Shape own = cell.shape();
            if (own == null) {
                plain.add(cell);
            } else {
                shapes.put(cell.id(), own);
            }
        }
        if (plain.isEmpty()) {
            return shapes;
        }
        List<Shape> drawn = List.copyOf(shapes.values());
        List<Point> places = stops.stream()
                .filter(stop -> stop.cell() == null || !shapes.containsKey(stop.cell()))
                .map(Stop::place)
                .distinct()
                .toList();
        var plane = new Plane(depot);
        Map<String, Geometry> regions = regions(plain, places, plane);
        for (Cell cell : plain) {
            shapes.put(
                    cell.id(),
                    Optional.ofNullable(regions.get(cell.id()))
                            .flatMap(region -> onEarth(region, plane, cell.location()))
                            .flatMap(shape -> shape.without(drawn))
                            .filter(shape -> shape.holds(cell.location()))
                            .orElseGet(() -> dot(cell.location())));
        }
        return shapes;
    }

    private static Map<String, Geometry> regions(List<Cell> cells, List<Point> stops, Plane plane) {
        Map<Coordinate, Cell> bySite = new LinkedHashMap<>();
        for (Cell cell : cells) {
            Coordinate at = ServiceArea.flat(cell.location(), plane);
            bySite.putIfAbsent(new Coordinate(rounded(at.x, STEPS_PER_KM), rounded(at.y, STEPS_PER_KM)), cell);
        }
        Geometry area =
                ServiceArea.around(bySite.values().stream().map(Cell::location).toList(), stops, plane);
        if (bySite.size() == 1) {
            return Map.of(cells.get(0).id(), area);
        }
        var voronoi = new VoronoiDiagramBuilder();
        voronoi.setSites(bySite.keySet());
        voronoi.setClipEnvelope(area.getEnvelopeInternal());
        List<?> unclipped = voronoi.getSubdivision().getVoronoiCellPolygons(Shape.GEOMETRY);
        PreparedGeometry inside = PreparedGeometryFactory.prepare(area);
        Map<String, Geometry> regions = new HashMap<>();
        for (Object each : unclipped) {
            // Sites on a grid give corners that nearly coincide and may cross; a region is convex, so its hull is safe.
            Geometry region = ((Geometry) each).convexHull();
            Cell cell = bySite.get((Coordinate) ((Geometry) each).getUserData());
            if (cell != null) {
                regions.put(
                        cell.id(),
                        inside.containsProperly(region)
                                ? region
                                : OverlayNGRobust.overlay(region, area, OverlayNG.INTERSECTION));
            }
        }
        return regions;
    }

    private static Shape dot(Point location) {
        Geometry disc = Shape.GEOMETRY.createPoint(new Coordinate(0, 0)).buffer(DOT_KM, 3);
        return onEarth(disc, new Plane(location), location).orElseThrow();
    }

    private static Optional<Shape> onEarth(Geometry flat, Plane plane, Point near) {
        Geometry copy = flat.copy();
        copy.apply((CoordinateFilter) corner -> {
            Point point = plane.pointAt(corner.x, corner.y);
            corner.x = rounded(Shape.unwrap(point.lon(), near.lon()), STEPS_PER_DEGREE);
            corner.y = rounded(point.lat(), STEPS_PER_DEGREE);
        });
        copy.geometryChanged();
        return Shape.valid(copy);
    }

    /** Adding zero turns -0.0 into 0.0, which hashes differently although it is equal. */
    private static double rounded(double value, double steps) {
        return Math.rint(value * steps) / steps + 0.0;
    }
}
