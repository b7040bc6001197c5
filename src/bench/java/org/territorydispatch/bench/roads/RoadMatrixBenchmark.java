package org.territorydispatch.bench.roads;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.roads.MapProbe;
import org.territorydispatch.roads.MapProbe.Leg;

/**
 * The road matrix of 1,000 stops against GraphHopper's point-to-point routes, both under turn restrictions: do they
 * agree, and how much faster? It also counts the {@link UTurns} that the matrix leaves out.
 */
public final class RoadMatrixBenchmark implements Benchmark {
    private static final int STOPS = 1_000;

    @Override
    public void run(Settings settings) throws IOException {
        var table = new Table(
                "The road matrix of 1,000 stops",
                "map",
                "pairs compared",
                "within 0.1 s and 1 m",
                "largest difference",
                "matrix",
                "pair by pair",
                "faster");
        for (String name : List.of("andorra", "monaco")) {
            if (settings.includes(name)) {
                try (var map = new MapProbe(settings.data().resolve("osm/" + name + ".osm.pbf"))) {
                    measure(name, map, settings.quick() ? 2_000 : 20_000, table);
                }
            }
        }
        if (settings.includes("monaco")) {
            try (var map = new MapProbe(settings.data().resolve("osm/monaco.osm.pbf"))) {
                UTurns.measure(map);
            }
        }
    }

    private static void measure(String name, MapProbe map, int pairs, Table table) {
        var random = new SplittableRandom(1);
        List<Point> places = map.addresses(STOPS + 1, random);
        int[] from = random.ints(pairs, 0, places.size()).toArray();
        int[] to = random.ints(pairs, 0, places.size()).toArray();

        // The comparison is also the warm-up of both ways.
        Travel travel = map.travel(places);
        int agreeing = 0;
        double mostSeconds = 0;
        double mostMetres = 0;
        for (int pair = 0; pair < pairs; pair++) {
            Leg theirs = map.pointToPoint(places.get(from[pair]), places.get(to[pair]));
            double seconds = 60 * gap(travel.minutes(from[pair], to[pair]), theirs.minutes());
            double metres = 1000 * gap(travel.kilometres(from[pair], to[pair]), theirs.kilometres());
            agreeing += seconds <= 0.1 && metres <= 1 ? 1 : 0;
            mostSeconds = Math.max(mostSeconds, seconds);
            mostMetres = Math.max(mostMetres, metres);
        }

        long start = System.nanoTime();
        for (int pair = 0; pair < pairs; pair++) {
            map.pointToPoint(places.get(from[pair]), places.get(to[pair]));
        }
        double pairByPair = (System.nanoTime() - start) / 1e9 / pairs * STOPS * places.size();
        start = System.nanoTime();
        map.travel(places);
        double matrix = (System.nanoTime() - start) / 1e9;
        table.row(
                "%s | %,d | %,d | %.2f s, %.1f m | %.3f s | %.0f s | %.0f times",
                name, pairs, agreeing, mostSeconds, mostMetres, matrix, pairByPair, pairByPair / matrix);
    }

    /** Two missing legs agree. */
    private static double gap(double ours, double theirs) {
        return ours == theirs ? 0 : Math.abs(ours - theirs);
    }
}
