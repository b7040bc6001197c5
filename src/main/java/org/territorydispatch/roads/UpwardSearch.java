package org.territorydispatch.roads;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.GHUtility;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Half of a search on an edge-based contraction hierarchy: from a kerb to ever more important nodes. Which turns are
 * allowed at a node depends on the road edge by which the van came, so a node has a label for each of its edges.
 *
 * <p>The best path between two kerbs has a most important node, and leaves it by some edge. The first kerb's forward
 * search gives the weight up to and including the turn into that edge, and the second's backward search gives the rest.
 * For one thread at a time.
 */
final class UpwardSearch {
    private final RoutingCHGraph graph;
    private final EdgeLengths lengths;
    private final boolean backward;
    private final RoutingCHEdgeExplorer onward;
    private final EdgeExplorer roads;

    private final IntObjectHashMap<Node> nodes = new IntObjectHashMap<>();
    /** The search only climbs, so a node's labels are complete once all lower nodes have been visited. */
    private final PriorityQueue<Node> queue = new PriorityQueue<>(Comparator.comparingInt(Node::level));

    private final IntArrayList keys = new IntArrayList();
    private final FloatArrayList weights = new FloatArrayList();
    private final FloatArrayList seconds = new FloatArrayList();
    private final FloatArrayList metres = new FloatArrayList();

    /** The directed road edges at whose start one search can meet another, with its part of the path for each. */
    record Reach(int[] keys, float[] weights, float[] seconds, float[] metres) {}

    /** The best known path between the kerb and a node that uses this road edge of the node. */
    private record Label(int edge, float weight, float seconds, float metres) {}

    private record Node(int id, int level, List<Label> labels) {}

    /** @param backward whether to find the paths to a kerb, not those from it */
    UpwardSearch(OsmMap map, boolean backward) {
        this.backward = backward;
        graph = map.hierarchy();
        lengths = map.lengths();
        onward = backward ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
        roads = graph.getBaseGraph().createEdgeExplorer();
    }

    Reach from(Kerb kerb) {
        nodes.clear();
        keys.clear();
        weights.clear();
        seconds.clear();
        metres.clear();
        for (Stretch stretch : backward ? kerb.arriving() : kerb.leaving()) {
            float part = (float) (backward ? stretch.share() : 1 - stretch.share());
            offer(
                    backward ? stretch.start() : stretch.end(),
                    new Label(
                            stretch.edge(),
                            part * stretch.weight(),
                            part * stretch.seconds(),
                            part * stretch.metres()));
        }
        while (!queue.isEmpty()) {
            visit(queue.remove());
        }
        return new Reach(keys.toArray(), weights.toArray(), seconds.toArray(), metres.toArray());
    }

    private void visit(Node node) {
        int reachedBefore = keys.size();
        // A shortcut that loops back to the node, such as a drive round the block, may open better turns.
        while (climb(node, turn(node))) {
            keys.resize(reachedBefore);
            weights.resize(reachedBefore);
            seconds.resize(reachedBefore);
            metres.resize(reachedBefore);
        }
    }

    /** Adds the node's edges to the reach. Returns the best path that turns onto each edge, the turn included. */
    private List<Label> turn(Node node) {
        List<Label> turned = new ArrayList<>();
        for (EdgeIterator road = roads.setBaseNode(node.id()); road.next(); ) {
            Label best = bestTurn(node, road.getEdge());
            if (best != null) {
                turned.add(best);
            }
            Label meeting = backward ? find(node.labels(), road.getEdge()) : best;
            if (meeting != null) {
                keys.add(road.getEdgeKey());
                weights.add(meeting.weight());
                seconds.add(meeting.seconds());
                metres.add(meeting.metres());
            }
        }
        return turned;
    }

    private @Nullable Label bestTurn(Node node, int edge) {
        Label best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Label label : node.labels()) {
            if (label.weight() < least) {
                double weight = label.weight()
                        + (backward
                                ? graph.getTurnWeight(edge, node.id(), label.edge())
                                : graph.getTurnWeight(label.edge(), node.id(), edge));
                if (weight < least) {
                    least = weight;
                    best = label;
                }
            }
        }
        return best == null ? null : new Label(edge, (float) least, best.seconds(), best.metres());
    }

    /** Returns whether the node's own labels improved. */
    private boolean climb(Node node, List<Label> turned) {
        boolean looped = false;
        for (RoutingCHEdgeIterator edge = onward.setBaseNode(node.id()); edge.next(); ) {
            if (graph.getLevel(edge.getAdjNode()) < node.level()) {
                continue;
            }
            int first = GHUtility.getEdgeFromEdgeKey(edge.getOrigEdgeKeyFirst());
            int last = GHUtility.getEdgeFromEdgeKey(edge.getOrigEdgeKeyLast());
            Label start = find(turned, backward ? last : first);
            if (start != null) {
                double weight = edge.getWeight(backward);
                var end = new Label(
                        backward ? first : last,
                        start.weight() + (float) weight,
                        start.seconds() + lengths.seconds(edge.getEdge(), weight),
                        start.metres() + lengths.metres(edge.getEdge()));
                looped |= offer(edge.getAdjNode(), end) && edge.getAdjNode() == node.id();
            }
        }
        return looped;
    }

    /** Returns whether the label is better than the one that the node had for its edge. */
    private boolean offer(int id, Label label) {
        Node node = nodes.get(id);
        if (node == null) {
            node = new Node(id, graph.getLevel(id), new ArrayList<>());
            nodes.put(id, node);
            queue.add(node);
        }
        List<Label> labels = node.labels();
        for (int at = 0; at < labels.size(); at++) {
            if (labels.get(at).edge() == label.edge()) {
                boolean better = label.weight() < labels.get(at).weight();
                if (better) {
                    labels.set(at, label);
                }
                return better;
            }
        }
        return labels.add(label);
    }

    private static @Nullable Label find(List<Label> labels, int edge) {
        for (Label label : labels) {
            if (label.edge() == edge) {
                return label;
            }
        }
        return null;
    }
}
