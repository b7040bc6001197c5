package org.territorydispatch.roads;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.territorydispatch.engine.travel.Point;

/** An imported map. It is only read, so threads may share it. */
final class OsmMap {
    /** Nobody's door opens on these, however near they pass. */
    static final List<String> NO_DOORS = List.of("motorway", "tunnel");

    /** The index's tiles are at least about this wide. */
    private static final double TILE_METRES = 75;

    private final GraphHopper hopper;
    private final RoutingCHGraph hierarchy;
    private final EdgeFilter roadsWithDoors;
    private final double snapMetres;
    /** By edge of the hierarchy, shortcuts included: GraphHopper keeps only their weights. */
    private final float[] metres;

    OsmMap(GraphHopper hopper, double snapMetres) {
        this.hopper = hopper;
        this.snapMetres = snapMetres;
        hierarchy = Objects.requireNonNull(hopper.getCHGraphs().get(CarProfile.NAME));
        EncodingManager values = hopper.getEncodingManager();
        roadsWithDoors = new SnapPreventionEdgeFilter(
                new DefaultSnapFilter(
                        hierarchy.getWeighting(), values.getBooleanEncodedValue(Subnetwork.key(CarProfile.NAME))),
                values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                NO_DOORS);
        ((LocationIndexTree) hopper.getLocationIndex()).setMaxRegionSearch(2 + (int) (snapMetres / TILE_METRES));
        metres = new float[hierarchy.getEdges()];
        // A shortcut is numbered after the two edges that it skips.
        for (int edge = 0; edge < metres.length; edge++) {
            RoutingCHEdgeIteratorState state = hierarchy.getEdgeIteratorState(edge, Integer.MIN_VALUE);
            metres[edge] = state.isShortcut()
                    ? metres[state.getSkippedEdge1()] + metres[state.getSkippedEdge2()]
                    : (float) hopper.getBaseGraph()
                            .getEdgeIteratorState(edge, Integer.MIN_VALUE)
                            .getDistance();
        }
    }

    RoutingCHGraph hierarchy() {
        return hierarchy;
    }

    float metresOf(int edge) {
        return metres[edge];
    }

    /** Where a van stops for this place; empty if no road is near enough. */
    Optional<Snap> snap(Point place) {
        Snap snap = hopper.getLocationIndex().findClosest(place.lat(), place.lon(), roadsWithDoors);
        return Optional.of(snap).filter(found -> found.isValid() && distanceOf(found, place) <= snapMetres);
    }

    /** GraphHopper's own route between two places. */
    GHResponse route(Point from, Point to, boolean withPoints) {
        return hopper.route(new GHRequest(from.lat(), from.lon(), to.lat(), to.lon())
                .setProfile(CarProfile.NAME)
                .setSnapPreventions(NO_DOORS)
                .putHint(Parameters.Routing.INSTRUCTIONS, false)
                .putHint(Parameters.Routing.CALC_POINTS, withPoints));
    }

    List<Point> line(List<Point> places) {
        // GraphHopper refuses a place outside the map's bounds, however near a road, so it is given points on roads.
        List<Optional<Point>> kerbs = places.stream()
                .map(place -> snap(place).map(snap -> pointOf(snap.getSnappedPoint())))
                .toList();
        List<Point> line = new ArrayList<>();
        for (int to = 1; to < places.size(); to++) {
            Point start = kerbs.get(to - 1).orElse(places.get(to - 1));
            Point end = kerbs.get(to).orElse(places.get(to));
            line.add(start);
            if (kerbs.get(to - 1).isPresent() && kerbs.get(to).isPresent()) {
                GHResponse leg = route(start, end, true);
                if (!leg.hasErrors()) {
                    leg.getBest().getPoints().forEach(point -> line.add(pointOf(point)));
                }
            }
            line.add(end);
        }
        return line;
    }

    private static double distanceOf(Snap snap, Point place) {
        return 1000 * place.kilometresTo(pointOf(snap.getSnappedPoint()));
    }

    private static Point pointOf(GHPoint point) {
        return new Point(point.lat, point.lon);
    }
}
