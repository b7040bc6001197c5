package org.territorydispatch.roads;

import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;

/** The metres and seconds of a contraction hierarchy's edges. GraphHopper keeps only a shortcut's weight. */
final class EdgeLengths {
    private final RoutingCHGraph hierarchy;
    private final BaseGraph roads;
    /** By edge. The shortcuts are numbered after the roads' own edges. */
    private final float[] metres;
    /** By shortcut, each of which runs one way. */
    private final float[] seconds;

    EdgeLengths(RoutingCHGraph hierarchy) {
        this.hierarchy = hierarchy;
        roads = hierarchy.getBaseGraph().getBaseGraph();
        metres = new float[hierarchy.getEdges()];
        seconds = new float[metres.length - roads.getEdges()];
        Arrays.fill(metres, Float.NaN);
        for (int edge = 0; edge < metres.length; edge++) {
            measure(edge);
        }
    }

    float metres(int edge) {
        return metres[edge];
    }

    /** @param weight the edge's, in the direction driven */
    float seconds(int edge, double weight) {
        int shortcut = edge - roads.getEdges();
        return shortcut >= 0 ? seconds[shortcut] : CarProfile.secondsOf(weight, metres[edge]);
    }

    private void measure(int edge) {
        if (!Float.isNaN(metres[edge])) {
            return;
        }
        if (edge < roads.getEdges()) {
            metres[edge] =
                    (float) roads.getEdgeIteratorState(edge, Integer.MIN_VALUE).getDistance();
            return;
        }
        RoutingCHEdgeIteratorState shortcut = hierarchy.getEdgeIteratorState(edge, Integer.MIN_VALUE);
        int first = shortcut.getSkippedEdge1();
        int second = shortcut.getSkippedEdge2();
        measure(first);
        measure(second);
        metres[edge] = metres[first] + metres[second];
        seconds[edge - roads.getEdges()] = secondsOfHalf(first, shortcut.getOrigEdgeKeyFirst())
                + secondsOfHalf(second, shortcut.getOrigEdgeKeyLast());
    }

    /** @param key of the road edge at the shortcut's end; if the half is that edge, this gives its direction */
    private float secondsOfHalf(int edge, int key) {
        if (edge >= roads.getEdges()) {
            return seconds[edge - roads.getEdges()];
        }
        EdgeIteratorState road = roads.getEdgeIteratorStateForKey(key);
        return CarProfile.secondsOf(hierarchy.getWeighting().calcEdgeWeight(road, false), road.getDistance());
    }
}
