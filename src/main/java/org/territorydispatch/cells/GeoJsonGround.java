package org.territorydispatch.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.cells.GeoJsonFeature.Figure;
import org.territorydispatch.cells.GeoJsonFeature.Group;
import org.territorydispatch.cells.GeoJsonFeature.Nest;
import org.territorydispatch.cells.GeoJsonFeature.Position;
import org.territorydispatch.engine.cells.Shape;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Problem;

/** What a feature's geometries come to on the earth: polygons, points, or both. */
record GeoJsonGround(List<Shape.Part> polygons, List<Point> points) {
    private static final String MEND =
            "Export the layer as WGS84 (EPSG:4326), for instance with ogr2ogr -t_srs EPSG:4326.";
    private static final Pattern CODE = Pattern.compile("(?i)(?:CRS|EPSG.*?)(\\d+)$");
    /**
     * Systems in degrees that lie within a few metres of WGS84: itself, NAD83, ETRS89, GDA, SIRGAS 2000, NZGD2000,
     * CGCS2000, JGD and RGF93.
     */
    private static final Set<String> AS_WGS84 = Set.of(
            "84", "83", "4326", "4979", "4269", "4617", "6318", "4258", "4283", "7844", "4674", "4167", "4490", "4612",
            "6668", "4171");

    /** Refuses any coordinate system but longitude and latitude. */
    static void requireDegrees(@Nullable String crs) {
        if (crs == null) {
            return;
        }
        Matcher code =
                CODE.matcher(crs.substring(Math.max(0, crs.length() - 100)).strip());
        if (!code.find() || !AS_WGS84.contains(code.group(1))) {
            throw Problem.invalid(
                    "crs",
                    "%s is a projected or local coordinate system, not WGS84 degrees. %s"
                            .formatted(Problem.quote(crs), MEND));
        }
    }

    /** @throws Problem for the first fault of this feature */
    static GeoJsonGround of(GeoJsonFeature feature) {
        String where = feature.where() + "geometry";
        var ground = new GeoJsonGround(new ArrayList<>(), new ArrayList<>());
        boolean alone = feature.geometries().size() == 1;
        for (Figure figure : feature.geometries()) {
            switch (figure.type()) {
                case "Polygon" -> ground.addPolygon(figure.coordinates(), where);
                case "MultiPolygon" ->
                    members(figure.coordinates(), where).forEach(polygon -> ground.addPolygon(polygon, where));
                case "Point" -> ground.points.add(point(figure.coordinates(), where));
                default -> {
                    // A GIS leaves stray lines beside the polygons of a shape that it has mended.
                    if (alone) {
                        throw Problem.invalid(
                                where + ".type",
                                "%s encloses no ground. Give a Polygon, a MultiPolygon or a Point."
                                        .formatted(Problem.quote(figure.type())));
                    }
                }
            }
        }
        return ground;
    }

    private void addPolygon(Nest polygon, String where) {
        List<List<Point>> rings = members(polygon, where).stream()
                .map(ring -> members(ring, where).stream()
                        .map(position -> point(position, where))
                        .toList())
                .toList();
        if (!rings.isEmpty()) {
            polygons.add(new Shape.Part(rings.get(0), rings.subList(1, rings.size())));
        }
    }

    private static List<Nest> members(Nest nest, String where) {
        if (nest instanceof Group group) {
            return group.members();
        }
        throw misnested(where);
    }

    /** Maps of the Pacific carry longitudes on past 180. */
    private static Point point(Nest nest, String where) {
        if (!(nest instanceof Position at)) {
            throw misnested(where);
        }
        if (Math.abs(at.y()) <= 90 && Math.abs(at.x()) <= 360) {
            return new Point(at.y(), Math.IEEEremainder(at.x(), 360));
        }
        String diagnosis = Math.abs(at.x()) <= 90 && Math.abs(at.y()) <= 180
                ? "Its numbers look swapped. GeoJSON puts the longitude first."
                : "It looks like a projected coordinate system. " + MEND;
        throw Problem.invalid(
                where + ".coordinates",
                "[%s, %s] is no longitude and latitude. %s".formatted(at.x(), at.y(), diagnosis));
    }

    private static Problem misnested(String where) {
        return Problem.invalid(
                where + ".coordinates",
                "The lists are nested too deep or not deep enough for the type. A Polygon is [[[lon, lat], ...]], and"
                        + " a MultiPolygon one level more.");
    }
}
