package org.territorydispatch.roads;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadAccess;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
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
    /** Far enough from a node that GraphHopper tells the two apart. */
    private static final double STEP_METRES = 0.5;

    private final GraphHopper hopper;
    private final RoutingCHGraph hierarchy;
    private final EdgeFilter roadsWithDoors;
    private final double snapMetres;
    private final EnumEncodedValue<RoadAccess> roadAccess;
    private final EdgeLengths lengths;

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
        roadAccess = values.getEnumEncodedValue(RoadAccess.KEY, RoadAccess.class);
        lengths = new EdgeLengths(hierarchy);
    }

    GraphHopper hopper() {
        return hopper;
    }

    RoutingCHGraph hierarchy() {
        return hierarchy;
    }

    EdgeLengths lengths() {
        return lengths;
    }

    Kerb kerb(Point place) {
        return snap(place)
                .map(snap -> Kerb.of(snap, distanceOf(snap, place), hopper.getBaseGraph(), hierarchy.getWeighting()))
                .orElse(Kerb.NONE);
    }

    /** Where a van stops for this place; empty if no road is near enough. */
    Optional<Snap> snap(Point place) {
        Snap snap = hopper.getLocationIndex().findClosest(place.lat(), place.lon(), roadsWithDoors);
        return Optional.of(snap)
                .filter(found -> found.isValid() && distanceOf(found, place) <= snapMetres)
                .map(this::outsideLocalWays);
    }

    /**
     * Moves a stop from the very mouth of a way for local traffic onto the public road. A path that starts on a node
     * makes no turn there, so it could take that way as a short cut without the weight for entering it.
     */
    private Snap outsideLocalWays(Snap snap) {
        if (snap.getSnappedPosition() != Snap.Position.TOWER) {
            return snap;
        }
        boolean atMouth = false;
        List<EdgeIteratorState> publicRoads = new ArrayList<>();
        EdgeIterator edges = hopper.getBaseGraph().createEdgeExplorer().setBaseNode(snap.getClosestNode());
        while (edges.next()) {
            if (edges.get(roadAccess) == RoadAccess.DESTINATION) {
                atMouth = true;
            } else if (edges.getDistance() > 2 * STEP_METRES && roadsWithDoors.accept(edges)) {
                publicRoads.add(edges.detach(false));
            }
        }
        if (!atMouth || publicRoads.isEmpty()) {
            return snap;
        }
        EdgeIteratorState road =
                publicRoads.stream().filter(this::twoWay).findFirst().orElse(publicRoads.get(0));
        PointList line = road.fetchWayGeometry(FetchMode.ALL);
        Point mouth = pointOf(line.get(0));
        Point next = pointOf(line.get(1));
        double share = Math.min(1, STEP_METRES / (1000 * mouth.kilometresTo(next)));
        return hopper.getLocationIndex()
                .findClosest(
                        mouth.lat() + share * (next.lat() - mouth.lat()),
                        mouth.lon() + share * (next.lon() - mouth.lon()),
                        roadsWithDoors);
    }

    private boolean twoWay(EdgeIteratorState edge) {
        Weighting weighting = hierarchy.getWeighting();
        return Double.isFinite(weighting.calcEdgeWeight(edge, false) + weighting.calcEdgeWeight(edge, true));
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
                .map(place -> snap(place).map(snap -> withinBounds(snap.getSnappedPoint())))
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

    /** Rounding can put a point of the outermost road just outside. */
    private Point withinBounds(GHPoint point) {
        BBox bounds = hopper.getBaseGraph().getBounds();
        return new Point(
                Math.max(bounds.minLat, Math.min(bounds.maxLat, point.lat)),
                Math.max(bounds.minLon, Math.min(bounds.maxLon, point.lon)));
    }

    private static double distanceOf(Snap snap, Point place) {
        return 1000 * place.kilometresTo(pointOf(snap.getSnappedPoint()));
    }

    private static Point pointOf(GHPoint point) {
        return new Point(point.lat, point.lon);
    }
}
