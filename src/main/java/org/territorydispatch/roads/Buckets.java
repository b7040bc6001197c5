package org.territorydispatch.roads;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import org.territorydispatch.roads.UpwardSearch.Reach;

/**
 * The notes that some destinations leave on the edges that their backward searches reach. An origin reads the notes on
 * the edges of its forward search, and so finds its best path to each of them.
 */
final class Buckets {
    private final IntObjectHashMap<Bucket> byKey = new IntObjectHashMap<>();
    private final IntObjectHashMap<List<Arrival>> arrivalsByKey = new IntObjectHashMap<>();
    private final IntObjectHashMap<IntArrayList> columnsByJunction = new IntObjectHashMap<>();
    private int notes;

    /** The best paths so far from one origin, by column. */
    record Row(float[] weights, float[] seconds, float[] metres) {}

    /** The notes on one edge: for each destination that reached it, its column and the rest of the way. */
    private record Bucket(
            IntArrayList columns, FloatArrayList weights, FloatArrayList seconds, FloatArrayList metres) {}

    /** A destination that lies this far along an edge. */
    private record Arrival(int column, double share) {}

    int notes() {
        return notes;
    }

    void add(int column, Kerb kerb, Reach reach) {
        notes += reach.keys().length;
        for (int at = 0; at < reach.keys().length; at++) {
            Bucket bucket = byKey.get(reach.keys()[at]);
            if (bucket == null) {
                bucket = new Bucket(
                        new IntArrayList(), new FloatArrayList(), new FloatArrayList(), new FloatArrayList());
                byKey.put(reach.keys()[at], bucket);
            }
            bucket.columns().add(column);
            bucket.weights().add(reach.weights()[at]);
            bucket.seconds().add(reach.seconds()[at]);
            bucket.metres().add(reach.metres()[at]);
        }
        for (Stretch stretch : kerb.arriving()) {
            if (!arrivalsByKey.containsKey(stretch.key())) {
                arrivalsByKey.put(stretch.key(), new ArrayList<>());
            }
            arrivalsByKey.get(stretch.key()).add(new Arrival(column, stretch.share()));
        }
        if (kerb.junction() != Kerb.NO_JUNCTION) {
            if (!columnsByJunction.containsKey(kerb.junction())) {
                columnsByJunction.put(kerb.junction(), new IntArrayList());
            }
            columnsByJunction.get(kerb.junction()).add(column);
        }
    }

    /** Lowers the row's entries to the best paths from this kerb. */
    void read(Kerb kerb, Reach reach, Row row) {
        for (int at = 0; at < reach.keys().length; at++) {
            Bucket bucket = byKey.get(reach.keys()[at]);
            if (bucket != null) {
                read(bucket, reach.weights()[at], reach.seconds()[at], reach.metres()[at], row);
            }
        }
        // A path that stays on one edge, or on one junction, makes no turn, so no note tells of it.
        for (Stretch stretch : kerb.leaving()) {
            for (Arrival arrival : arrivalsByKey.getOrDefault(stretch.key(), List.of())) {
                float part = (float) (arrival.share() - stretch.share());
                if (part >= 0 && part * stretch.weight() < row.weights()[arrival.column()]) {
                    set(
                            row,
                            arrival.column(),
                            part * stretch.weight(),
                            part * stretch.seconds(),
                            part * stretch.metres());
                }
            }
        }
        IntArrayList onSameJunction = columnsByJunction.get(kerb.junction());
        for (int at = 0; onSameJunction != null && at < onSameJunction.size(); at++) {
            set(row, onSameJunction.get(at), 0, 0, 0);
        }
    }

    private static void read(Bucket bucket, float weightSoFar, float secondsSoFar, float metresSoFar, Row row) {
        int[] columns = bucket.columns().buffer;
        float[] restWeights = bucket.weights().buffer;
        float[] restSeconds = bucket.seconds().buffer;
        float[] restMetres = bucket.metres().buffer;
        float[] best = row.weights();
        for (int note = bucket.columns().size() - 1; note >= 0; note--) {
            float weight = weightSoFar + restWeights[note];
            if (weight < best[columns[note]]) {
                set(row, columns[note], weight, secondsSoFar + restSeconds[note], metresSoFar + restMetres[note]);
            }
        }
    }

    private static void set(Row row, int column, float weight, float seconds, float metres) {
        row.weights()[column] = weight;
        row.seconds()[column] = seconds;
        row.metres()[column] = metres;
    }
}
