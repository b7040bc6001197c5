package org.territorydispatch.engine.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.territorydispatch.engine.travel.Point;

/** A piece of the earth: one or more polygons, which may have holes. Always valid, and never empty. */
public final class Shape {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    // Invariant: x is longitude and y latitude. Longitudes run on past ±180, so the date line is no seam.
    private final Geometry geometry;
    private final boolean repaired;

    /** One polygon. A ring need not repeat its first point, and may run either way round. */
    public record Part(List<Point> outline, List<List<Point>> holes) {}

    private Shape(Geometry geometry, boolean repaired) {
        this.geometry = geometry;
        this.repaired = repaired;
    }

    /** Mends rings that cross themselves or each other. Empty if the parts enclose no ground. */
    public static Optional<Shape> of(List<Part> parts) {
        List<Part> solid = parts.stream().filter(part -> isRing(part.outline())).toList();
        if (solid.isEmpty()) {
            return Optional.empty();
        }
        double lon = solid.get(0).outline().get(0).lon();
        return valid(GEOMETRY.createMultiPolygon(solid.stream()
                .map(part -> GEOMETRY.createPolygon(
                        ring(part.outline(), lon),
                        part.holes().stream()
                                .filter(Shape::isRing)
                                .map(hole -> ring(hole, lon))
                                .toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new)));
    }

    /** The ground that any of these shapes covers. Empty if there are none. */
    public static Optional<Shape> union(Collection<Shape> shapes) {
        return shapes.stream()
                .findFirst()
                .flatMap(first -> valid(OverlayNGRobust.union(shapes.stream()
                        .map(shape -> shape.near(first.geometry.getCoordinate().x))
                        .toList())));
    }

    /** Reads what {@link #toBytes} wrote. */
    public static Shape fromBytes(byte[] bytes) {
        try {
            return new Shape(new WKBReader(GEOMETRY).read(bytes), false);
        } catch (ParseException cause) {
            throw new IllegalArgumentException("These %d bytes are no stored shape".formatted(bytes.length), cause);
        }
    }

    /** Well-known binary, for storage. */
    public byte[] toBytes() {
        return new WKBWriter().write(geometry);
    }

    /** Whether the rings it was made from had to be mended. */
    public boolean repaired() {
        return repaired;
    }

    /** The centroid, or a point inside where the centroid falls in a hole or a bay. */
    public Point centre() {
        var centroid = geometry.getCentroid();
        Coordinate inside = (geometry.intersects(centroid) ? centroid : geometry.getInteriorPoint()).getCoordinate();
        return new Point(inside.y, unwrap(inside.x, 0));
    }

    /** The polygons as RFC 7946 wants them: closed rings, outlines anticlockwise, and cut at the date line. */
    public List<Part> parts() {
        Envelope bounds = geometry.getEnvelopeInternal();
        if (bounds.getMinX() >= -180 && bounds.getMaxX() <= 180) {
            return partsOf(geometry, 0);
        }
        List<Part> parts = new ArrayList<>();
        for (double shift = -360; shift <= 360; shift += 360) {
            Geometry side = GEOMETRY.toGeometry(new Envelope(shift - 180, shift + 180, -90, 90));
            parts.addAll(partsOf(OverlayNGRobust.overlay(geometry, side, OverlayNG.INTERSECTION), shift));
        }
        return parts;
    }

    boolean holds(Point place) {
        return near(place.lon()).intersects(GEOMETRY.createPoint(new Coordinate(place.lon(), place.lat())));
    }

    /** What the others leave of this shape, if anything. */
    Optional<Shape> without(Collection<Shape> others) {
        Geometry rest = geometry;
        for (Shape other : others) {
            Geometry taken = other.near(geometry.getCoordinate().x);
            if (taken.getEnvelopeInternal().intersects(rest.getEnvelopeInternal())) {
                rest = OverlayNGRobust.overlay(rest, taken, OverlayNG.DIFFERENCE);
            }
        }
        return valid(rest);
    }

    /** The geometry, moved by whole turns to lie around this longitude. */
    Geometry near(double lon) {
        double turns = Math.rint((lon - geometry.getCoordinate().x) / 360);
        return turns == 0
                ? geometry
                : AffineTransformation.translationInstance(360 * turns, 0).transform(geometry);
    }

    /** The same meridian, written within 180 degrees of another. */
    static double unwrap(double lon, double near) {
        return lon + 360 * Math.rint((near - lon) / 360);
    }

    static Optional<Shape> valid(Geometry drawn) {
        boolean valid = drawn.isValid();
        Geometry ground = GEOMETRY.createMultiPolygon(
                polygonsOf(valid ? drawn : GeometryFixer.fix(drawn)).toArray(Polygon[]::new));
        return ground.getArea() > 0 ? Optional.of(new Shape(ground, !valid)) : Optional.empty();
    }

    static List<Polygon> polygonsOf(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }

    private static List<Part> partsOf(Geometry geometry, double shift) {
        List<Part> parts = new ArrayList<>();
        for (Polygon polygon : polygonsOf(geometry)) {
            List<List<Point>> holes = new ArrayList<>();
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                holes.add(points(polygon.getInteriorRingN(hole), false, shift));
            }
            parts.add(new Part(points(polygon.getExteriorRing(), true, shift), holes));
        }
        return parts;
    }

    private static List<Point> points(LinearRing ring, boolean anticlockwise, double shift) {
        LinearRing turned = Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse();
        return Arrays.stream(turned.getCoordinates())
                .map(corner -> new Point(corner.y, Math.max(-180, Math.min(180, corner.x - shift))))
                .toList();
    }

    private static boolean isRing(List<Point> points) {
        return points.stream().distinct().limit(3).count() == 3;
    }

    private static LinearRing ring(List<Point> points, double nearLon) {
        List<Coordinate> corners = new ArrayList<>();
        points.forEach(point -> corners.add(new Coordinate(unwrap(point.lon(), nearLon), point.lat())));
        if (!corners.get(0).equals2D(corners.get(corners.size() - 1))) {
            corners.add(corners.get(0).copy());
        }
        return GEOMETRY.createLinearRing(corners.toArray(Coordinate[]::new));
    }
}
