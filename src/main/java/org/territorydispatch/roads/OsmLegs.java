package org.territorydispatch.roads;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.roads.UpwardSearch.Reach;

/**
 * Many-to-many legs on a contraction hierarchy, by {@link Buckets}. A search reaches more edges on a larger map, so both
 * the buckets and the searches kept for later blocks are bounded, and a search that was dropped is made again.
 */
final class OsmLegs implements RoadSource.Legs {
    /** An entry of a search, and a note in a bucket, each take 16 bytes. */
    private static final int MOST_NOTES = 500_000;
    /** In each direction. */
    private static final int ENTRIES_KEPT_PER_PLACE = 250;

    private static final int LEAST_ENTRIES_KEPT = 500_000;

    private final List<Kerb> kerbs;
    private final Searches forward;
    private final Searches backward;

    OsmLegs(OsmMap map, List<Point> places) {
        kerbs = places.stream().map(map::kerb).toList();
        forward = new Searches(new UpwardSearch(map, false));
        backward = new Searches(new UpwardSearch(map, true));
    }

    @Override
    public void fill(List<Block> blocks, Progress progress) {
        for (int at = 0; at < blocks.size(); at++) {
            fill(blocks.get(at), progress.between((double) at / blocks.size(), (at + 1.0) / blocks.size()));
        }
    }

    @Override
    public double metresFromRoad(int place) {
        return kerbs.get(place).metresFromPlace();
    }

    private void fill(Block block, Progress progress) {
        int columns = block.to().length;
        for (int first = 0, end = 0; first < columns; first = end) {
            var buckets = new Buckets();
            for (; end < columns && buckets.notes() < MOST_NOTES; end++) {
                report(progress, (double) first / columns);
                buckets.add(end - first, kerbs.get(block.to()[end]), backward.of(block.to()[end]));
            }
            fillColumns(
                    block,
                    first,
                    end - first,
                    buckets,
                    progress.between((double) first / columns, (double) end / columns));
        }
    }

    private void fillColumns(Block block, int first, int count, Buckets buckets, Progress progress) {
        var best = new Buckets.Row(new float[count], new float[count], new float[count]);
        for (int row = 0; row < block.from().length; row++) {
            report(progress, (double) row / block.from().length);
            Arrays.fill(best.weights(), Block.NO_LEG);
            buckets.read(kerbs.get(block.from()[row]), forward.of(block.from()[row]), best);
            for (int column = 0; column < count; column++) {
                boolean exists = best.weights()[column] < Block.NO_LEG;
                block.minutes()[row][first + column] = exists ? best.seconds()[column] / 60 : Block.NO_LEG;
                block.kilometres()[row][first + column] = exists ? best.metres()[column] / 1000 : Block.NO_LEG;
            }
        }
    }

    private static void report(Progress progress, double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw Waiting.interrupted();
        }
        progress.report(share);
    }

    /** The searches in one direction, each made when it is needed. Those used longest ago are dropped first. */
    private final class Searches {
        private final UpwardSearch search;
        private final Map<Integer, Reach> kept = new LinkedHashMap<>(16, 0.75f, true);
        private long room = Math.max(LEAST_ENTRIES_KEPT, (long) ENTRIES_KEPT_PER_PLACE * kerbs.size());

        Searches(UpwardSearch search) {
            this.search = search;
        }

        Reach of(int place) {
            Reach reach = kept.get(place);
            if (reach == null) {
                reach = search.from(kerbs.get(place));
                kept.put(place, reach);
                room -= reach.keys().length;
                for (Iterator<Reach> oldest = kept.values().iterator(); room < 0; oldest.remove()) {
                    room += oldest.next().keys().length;
                }
            }
            return reach;
        }
    }
}
