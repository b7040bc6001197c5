package org.territorydispatch.roads;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;

/**
 * The spot on a road at which a van stops. It may arrive and leave in any open direction, whichever way it came.
 *
 * @param junction the node that it is on, or {@link #NO_JUNCTION}
 */
record Kerb(int junction, List<Stretch> leaving, List<Stretch> arriving, double metresFromPlace) {
    static final int NO_JUNCTION = -1;
    /** For a place that has no road near enough. */
    static final Kerb NONE = new Kerb(NO_JUNCTION, List.of(), List.of(), 0);

    static Kerb of(Snap snap, double metresFromPlace, BaseGraph graph, Weighting weighting) {
        List<Stretch> leaving = new ArrayList<>();
        List<Stretch> arriving = new ArrayList<>();
        EdgeExplorer explorer = graph.createEdgeExplorer();
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            for (EdgeIterator edge = explorer.setBaseNode(snap.getClosestNode()); edge.next(); ) {
                leaving.add(Stretch.of(edge, 0, false, weighting));
                arriving.add(Stretch.of(edge, 0, true, weighting));
            }
            return new Kerb(snap.getClosestNode(), open(leaving), open(arriving), metresFromPlace);
        }
        // GraphHopper copies the middle edges of a restriction that spans several ways. The van stops on all copies.
        double share = shareOf(snap);
        graph.forEdgeAndCopiesOfEdge(explorer, snap.getClosestEdge(), edge -> {
            leaving.add(Stretch.of(edge, share, false, weighting));
            leaving.add(Stretch.of(edge, share, true, weighting));
        });
        List<Stretch> both = open(leaving);
        return new Kerb(NO_JUNCTION, both, both, metresFromPlace);
    }

    private static List<Stretch> open(List<Stretch> stretches) {
        return stretches.stream().filter(Stretch::open).toList();
    }

    private static double shareOf(Snap snap) {
        PointList whole = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
        PointList before = whole.copy(0, snap.getWayIndex() + 1);
        before.add(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
        double length = DistancePlaneProjection.DIST_PLANE.calcDistance(whole);
        return length == 0 ? 0 : Math.min(1, DistancePlaneProjection.DIST_PLANE.calcDistance(before) / length);
    }
}
