package org.territorydispatch.roads;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.GHUtility;

/**
 * One direction of an edge on which a van stops. The weight, seconds and metres are those of the whole edge.
 *
 * @param key GraphHopper's number for the edge in this direction
 * @param share how far along the van stops, from 0 at {@code start} to 1 at {@code end}
 */
record Stretch(int key, int start, int end, double share, float weight, float seconds, float metres) {

    /**
     * Its weight is infinite against a one-way street.
     *
     * @param share measured from the edge's base node
     * @param reverse whether the van drives towards the base node
     */
    static Stretch of(EdgeIteratorState edge, double share, boolean reverse, Weighting weighting) {
        double weight = weighting.calcEdgeWeight(edge, reverse);
        return new Stretch(
                reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey(),
                reverse ? edge.getAdjNode() : edge.getBaseNode(),
                reverse ? edge.getBaseNode() : edge.getAdjNode(),
                reverse ? 1 - share : share,
                (float) weight,
                CarProfile.secondsOf(weight, edge.getDistance()),
                (float) edge.getDistance());
    }

    boolean open() {
        return Float.isFinite(weight);
    }

    int edge() {
        return GHUtility.getEdgeFromEdgeKey(key);
    }
}
