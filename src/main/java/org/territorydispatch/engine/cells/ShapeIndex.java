package org.territorydispatch.engine.cells;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.territorydispatch.engine.travel.Point;

/**
 * Cells that have polygons, indexed on a map whose unit is a degree of latitude both ways. That map keeps GeoJSON's
 * straight edges straight, so neighbours that share a border leave no gap.
 */
final class ShapeIndex {
    private static final double KM_PER_DEGREE = Math.toRadians(Point.EARTH_RADIUS_KM);
    /** Distances within a tenth of a millimetre are a tie. */
    private static final double TIE = 1e-9;
    /** The smaller polygon wins, so that one drawn on top of a district keeps its stops. */
    private static final Comparator<Entry> PRECEDENCE =
            Comparator.comparingDouble(Entry::area).thenComparing(Entry::cell);

    private final STRtree tree = new STRtree();
    private final double middleLon;
    private final double lonScale;

    /** The distance is zero inside the cell and on its border. */
    record Hit(String cell, double kilometres) {}

    private record Entry(String cell, double area, IndexedPointInAreaLocator inside, IndexedFacetDistance edges) {}

    ShapeIndex(List<Cell> drawn) {
        Point middle = Centres.of(drawn.stream().map(Cell::location).toList());
        middleLon = middle.lon();
        lonScale = Math.max(0.01, StrictMath.cos(Math.toRadians(middle.lat())));
        for (Cell cell : drawn) {
            Geometry flat = AffineTransformation.scaleInstance(lonScale, 1)
                    .transform(Objects.requireNonNull(cell.shape()).near(middleLon));
            tree.insert(
                    flat.getEnvelopeInternal(),
                    new Entry(
                            cell.id(),
                            flat.getArea(),
                            new IndexedPointInAreaLocator(flat),
                            new IndexedFacetDistance(flat)));
        }
        tree.build();
    }

    Hit nearest(Point place) {
        var at = new Coordinate(Shape.unwrap(place.lon(), middleLon) * lonScale, place.lat());
        return within(at, 0)
                .filter(entry -> entry.inside().locate(at) != Location.EXTERIOR)
                .min(PRECEDENCE)
                .map(entry -> new Hit(entry.cell(), 0))
                .orElseGet(() -> nearestEdge(at));
    }

    private Hit nearestEdge(Coordinate at) {
        Geometry point = Shape.GEOMETRY.createPoint(at);
        var nearest = (Entry) tree.nearestNeighbour(
                new Envelope(at),
                point,
                (held, asked) -> ((Entry) held.getItem()).edges().distance(point));
        double distance = nearest.edges().distance(point);
        Entry winner = within(at, distance + TIE)
                .filter(entry -> entry.edges().distance(point) <= distance + TIE)
                .min(PRECEDENCE)
                .orElse(nearest);
        return new Hit(winner.cell(), distance * KM_PER_DEGREE);
    }

    private Stream<Entry> within(Coordinate at, double distance) {
        var box = new Envelope(at);
        box.expandBy(distance);
        List<?> found = tree.query(box);
        return found.stream().map(Entry.class::cast);
    }
}
