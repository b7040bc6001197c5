package org.territorydispatch.roads;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;

/**
 * The spot on a road's edge at which a van stops.
 *
 * @param share how far along the edge, from 0 at its base node to 1 at its adjacent node
 * @param forwardWeight of the whole edge from base to adjacent node; infinite against a one-way street
 */
record Kerb(
        int edge,
        int baseNode,
        int adjacentNode,
        double share,
        double metres,
        double forwardWeight,
        double backWeight) {

    static Kerb of(Snap snap, Weighting weighting) {
        EdgeIteratorState edge = snap.getClosestEdge();
        return new Kerb(
                edge.getEdge(),
                edge.getBaseNode(),
                edge.getAdjNode(),
                shareOf(snap),
                edge.getDistance(),
                weighting.calcEdgeWeight(edge, false),
                weighting.calcEdgeWeight(edge, true));
    }

    /** The weight of driving along this edge from one share to another. */
    float weightAlong(double from, double to) {
        return from == to ? 0 : (float) (to > from ? (to - from) * forwardWeight : (from - to) * backWeight);
    }

    float metresAlong(double from, double to) {
        return (float) (Math.abs(to - from) * metres);
    }

    private static double shareOf(Snap snap) {
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            return snap.getClosestNode() == snap.getClosestEdge().getBaseNode() ? 0 : 1;
        }
        PointList whole = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
        PointList before = whole.copy(0, snap.getWayIndex() + 1);
        before.add(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
        double length = DistancePlaneProjection.DIST_PLANE.calcDistance(whole);
        return length == 0 ? 0 : Math.min(1, DistancePlaneProjection.DIST_PLANE.calcDistance(before) / length);
    }
}
