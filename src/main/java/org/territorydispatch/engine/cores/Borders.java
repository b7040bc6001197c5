package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

/** Which served cells touch: those whose centres the Delaunay triangulation links, less its long outer edges. */
final class Borders {
    /** An edge counts if either end is among this many nearest to the other. */
    private static final int NEAR = 12;
    /** Centres are rounded to this grid, which spares the triangulation points that all but coincide. */
    private static final double GRID_KM = 0.001;

    private final int[][] neighbours;

    Borders(Region region, Point depot) {
        var plane = new Plane(depot);
        Map<Coordinate, Integer> firstAt = new LinkedHashMap<>();
        List<IntStream.Builder> found = new ArrayList<>();
        IntStream.range(0, region.size()).forEach(cell -> found.add(IntStream.builder()));
        for (int cell : region.select(region::isServed)) {
            Plane.Offset at = plane.offsetOf(region.demand(cell).centre());
            var corner = new Coordinate(Math.round(at.eastKm() / GRID_KM), Math.round(at.northKm() / GRID_KM));
            Integer twin = firstAt.putIfAbsent(corner, cell);
            if (twin != null) {
                found.get(cell).add(twin);
                found.get(twin).add(cell);
            }
        }
        if (firstAt.size() > 1) {
            linkTriangulated(region, firstAt, found);
        }
        neighbours =
                found.stream().map(cells -> cells.build().sorted().toArray()).toArray(int[][]::new);
    }

    BorderPrice priced(double minutes) {
        return new BorderPrice(neighbours, minutes);
    }

    int[] neighbours(int cell) {
        return neighbours[cell];
    }

    /** The patches of touching cells with one owner, for every owner but {@code out}; each lists its cells. */
    List<int[]> pieces(int[] owners, int out) {
        List<int[]> pieces = new ArrayList<>();
        boolean[] seen = new boolean[owners.length];
        int[] queue = new int[owners.length];
        for (int start = 0; start < owners.length; start++) {
            if (seen[start] || owners[start] == out) {
                continue;
            }
            int size = 0;
            queue[size++] = start;
            seen[start] = true;
            for (int at = 0; at < size; at++) {
                for (int next : neighbours[queue[at]]) {
                    if (!seen[next] && owners[next] == owners[start]) {
                        seen[next] = true;
                        queue[size++] = next;
                    }
                }
            }
            pieces.add(Arrays.copyOf(queue, size));
        }
        return pieces;
    }

    private static void linkTriangulated(
            Region region, Map<Coordinate, Integer> cellAt, List<IntStream.Builder> found) {
        List<Point> centres = cellAt.values().stream()
                .map(cell -> region.demand(cell).centre())
                .toList();
        var nearest = new NearestPoints(centres);
        double[] reachKm = new double[region.size()];
        for (int cell : cellAt.values()) {
            Point centre = region.demand(cell).centre();
            int[] near = nearest.nearest(centre, NEAR + 1);
            reachKm[cell] = centre.kilometresTo(centres.get(near[near.length - 1]));
        }
        var triangulation = new DelaunayTriangulationBuilder();
        triangulation.setSites(cellAt.keySet());
        for (Object each : triangulation.getSubdivision().getPrimaryEdges(false)) {
            var edge = (QuadEdge) each;
            int one = Objects.requireNonNull(cellAt.get(edge.orig().getCoordinate()));
            int other = Objects.requireNonNull(cellAt.get(edge.dest().getCoordinate()));
            double km = region.demand(one)
                    .centre()
                    .kilometresTo(region.demand(other).centre());
            if (km <= Math.max(reachKm[one], reachKm[other]) + GRID_KM) {
                found.get(one).add(other);
                found.get(other).add(one);
            }
        }
    }
}
