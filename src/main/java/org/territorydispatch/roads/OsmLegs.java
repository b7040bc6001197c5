package org.territorydispatch.roads;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.roads.UpwardSearch.Reach;

/**
 * Many-to-many legs on a contraction hierarchy, by buckets: each destination leaves a note at the nodes of its backward
 * search, and each origin reads the notes at the nodes of its forward search. A place is searched once each way.
 */
final class OsmLegs implements RoadSource.Legs {
    private final List<Optional<Kerb>> kerbs;
    private final Searches forward;
    private final Searches backward;

    /** The notes at one node: for each destination that reached it, its column and the rest of the way. */
    private record Bucket(IntArrayList columns, FloatArrayList weights, FloatArrayList metres) {}

    OsmLegs(OsmMap map, List<Point> places) {
        kerbs = places.stream()
                .map(place -> map.snap(place)
                        .map(snap -> Kerb.of(snap, map.hierarchy().getWeighting())))
                .toList();
        forward = new Searches(new UpwardSearch(map, false));
        backward = new Searches(new UpwardSearch(map, true));
    }

    @Override
    public void fill(List<Block> blocks, Progress progress) {
        for (int at = 0; at < blocks.size(); at++) {
            fill(blocks.get(at), progress.between((double) at / blocks.size(), (at + 1.0) / blocks.size()));
        }
    }

    private void fill(Block block, Progress progress) {
        var buckets = new IntObjectHashMap<Bucket>();
        Map<Integer, IntArrayList> columnsByEdge = new HashMap<>();
        double steps = block.to().length + block.from().length;
        for (int column = 0; column < block.to().length; column++) {
            report(progress, column / steps);
            int place = block.to()[column];
            leaveNotes(buckets, column, backward.of(place));
            if (kerbs.get(place).isPresent()) {
                columnsByEdge
                        .computeIfAbsent(kerbs.get(place).orElseThrow().edge(), edge -> new IntArrayList())
                        .add(column);
            }
        }
        for (int row = 0; row < block.from().length; row++) {
            report(progress, (block.to().length + row) / steps);
            // The row holds weights and metres until its last step.
            float[] weights = block.minutes()[row];
            float[] metres = block.kilometres()[row];
            Arrays.fill(weights, Block.NO_LEG);
            readNotes(buckets, forward.of(block.from()[row]), weights, metres);
            kerbs.get(block.from()[row]).ifPresent(kerb -> {
                IntArrayList columns = columnsByEdge.get(kerb.edge());
                if (columns != null) {
                    driveAlongEdge(kerb, columns, block.to(), weights, metres);
                }
            });
            for (int column = 0; column < weights.length; column++) {
                boolean exists = weights[column] < Block.NO_LEG;
                weights[column] = exists ? CarProfile.minutesOf(weights[column], metres[column]) : Block.NO_LEG;
                metres[column] = exists ? metres[column] / 1000 : Block.NO_LEG;
            }
        }
    }

    private static void leaveNotes(IntObjectHashMap<Bucket> buckets, int column, Reach reach) {
        for (int at = 0; at < reach.nodes().length; at++) {
            Bucket bucket = buckets.get(reach.nodes()[at]);
            if (bucket == null) {
                bucket = new Bucket(new IntArrayList(), new FloatArrayList(), new FloatArrayList());
                buckets.put(reach.nodes()[at], bucket);
            }
            bucket.columns().add(column);
            bucket.weights().add(reach.weights()[at]);
            bucket.metres().add(reach.metres()[at]);
        }
    }

    private static void readNotes(IntObjectHashMap<Bucket> buckets, Reach reach, float[] weights, float[] metres) {
        for (int at = 0; at < reach.nodes().length; at++) {
            Bucket bucket = buckets.get(reach.nodes()[at]);
            if (bucket == null) {
                continue;
            }
            int[] columns = bucket.columns().buffer;
            float[] restWeights = bucket.weights().buffer;
            float[] restMetres = bucket.metres().buffer;
            float weightSoFar = reach.weights()[at];
            float metresSoFar = reach.metres()[at];
            for (int note = bucket.columns().size() - 1; note >= 0; note--) {
                float weight = weightSoFar + restWeights[note];
                if (weight < weights[columns[note]]) {
                    weights[columns[note]] = weight;
                    metres[columns[note]] = metresSoFar + restMetres[note];
                }
            }
        }
    }

    /** Between two kerbs of one edge the best way may pass no node, so no bucket knows it. */
    private void driveAlongEdge(Kerb from, IntArrayList columns, int[] places, float[] weights, float[] metres) {
        for (int at = 0; at < columns.size(); at++) {
            int column = columns.get(at);
            double share = kerbs.get(places[column]).orElseThrow().share();
            float weight = from.weightAlong(from.share(), share);
            if (weight < weights[column]) {
                weights[column] = weight;
                metres[column] = from.metresAlong(from.share(), share);
            }
        }
    }

    private static void report(Progress progress, double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw Waiting.interrupted();
        }
        progress.report(share);
    }

    /** The searches in one direction, each made when it is first needed. */
    private final class Searches {
        private final UpwardSearch search;
        private final Reach[] reaches = new Reach[kerbs.size()];

        Searches(UpwardSearch search) {
            this.search = search;
        }

        Reach of(int place) {
            if (reaches[place] == null) {
                reaches[place] = kerbs.get(place).map(search::from).orElse(Reach.NOTHING);
            }
            return reaches[place];
        }
    }
}
