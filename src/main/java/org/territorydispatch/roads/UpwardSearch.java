package org.territorydispatch.roads;

import com.carrotsearch.hppc.IntFloatHashMap;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Half of a contraction hierarchy's search: from a kerb to ever more important nodes. The best path between two kerbs
 * passes a node that both the first's forward and the second's backward search reach. For one thread at a time.
 */
final class UpwardSearch {
    /** Shortcut weights are stored to a thousandth, so a smaller gain proves nothing. */
    private static final float ROUNDING = 0.01f;

    private final OsmMap map;
    private final RoutingCHGraph graph;
    private final boolean backward;
    private final RoutingCHEdgeExplorer onward;
    private final RoutingCHEdgeExplorer opposite;
    private final IntFloatHashMap bestWeights = new IntFloatHashMap();
    private final PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::weight));

    /** The nodes that one search reached, with the weight and length of the way to each. */
    record Reach(int[] nodes, float[] weights, float[] metres) {
        static final Reach NOTHING = new Reach(new int[0], new float[0], new float[0]);
    }

    private record Label(int node, float weight, float metres) {}

    /** @param backward whether to find the ways to a kerb, not those from it */
    UpwardSearch(OsmMap map, boolean backward) {
        this.map = map;
        this.backward = backward;
        graph = map.hierarchy();
        onward = backward ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
        opposite = backward ? graph.createOutEdgeExplorer() : graph.createInEdgeExplorer();
    }

    Reach from(Kerb kerb) {
        bestWeights.clear();
        startAt(kerb, kerb.baseNode(), 0);
        startAt(kerb, kerb.adjacentNode(), 1);
        List<Label> reached = new ArrayList<>();
        while (!queue.isEmpty()) {
            Label label = queue.remove();
            if (label.weight() == bestWeight(label.node()) && !beatenFromAbove(label)) {
                reached.add(label);
                climbFrom(label);
            }
        }
        var reach = new Reach(new int[reached.size()], new float[reached.size()], new float[reached.size()]);
        for (int at = 0; at < reached.size(); at++) {
            reach.nodes()[at] = reached.get(at).node();
            reach.weights()[at] = reached.get(at).weight();
            reach.metres()[at] = reached.get(at).metres();
        }
        return reach;
    }

    private void startAt(Kerb kerb, int node, double end) {
        float weight = backward ? kerb.weightAlong(end, kerb.share()) : kerb.weightAlong(kerb.share(), end);
        offer(node, weight, kerb.metresAlong(kerb.share(), end));
    }

    private void climbFrom(Label label) {
        int level = graph.getLevel(label.node());
        for (RoutingCHEdgeIterator edge = onward.setBaseNode(label.node()); edge.next(); ) {
            if (graph.getLevel(edge.getAdjNode()) >= level) {
                float weight = label.weight() + (float) edge.getWeight(backward);
                offer(edge.getAdjNode(), weight, label.metres() + map.metresOf(edge.getEdge()));
            }
        }
    }

    /** A node that is reached more cheaply by way of another lies on no best path at this weight. */
    private boolean beatenFromAbove(Label label) {
        for (RoutingCHEdgeIterator edge = opposite.setBaseNode(label.node()); edge.next(); ) {
            float other = bestWeight(edge.getAdjNode());
            if (other < label.weight() && other + edge.getWeight(!backward) < label.weight() - ROUNDING) {
                return true;
            }
        }
        return false;
    }

    private void offer(int node, float weight, float metres) {
        if (weight < bestWeight(node)) {
            bestWeights.put(node, weight);
            queue.add(new Label(node, weight, metres));
        }
    }

    private float bestWeight(int node) {
        return bestWeights.getOrDefault(node, Float.POSITIVE_INFINITY);
    }
}
