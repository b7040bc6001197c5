package org.territorydispatch.roads;

import com.graphhopper.GHResponse;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.storage.index.Snap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;

/** Opens a map's insides to the benchmarks, without making them part of the product's public classes. */
public final class MapProbe implements AutoCloseable {
    private static final double SNAP_METRES = RoadsConfiguration.DEFAULT_SNAP_METRES;
    private static final double SCATTER_KM = 0.06;

    private final Path cache = Files.createTempDirectory("road-cache");
    private final OsmSource source;
    private final OsmMap map;

    /** One leg; infinite where there is no route. */
    public record Leg(double minutes, double kilometres) {}

    public MapProbe(Path osmFile) throws IOException {
        source = new OsmSource(osmFile, cache, SNAP_METRES);
        map = source.map().join();
    }

    /** Places near random junctions, so that they are dense where the streets are. */
    public List<Point> addresses(int count, RandomGenerator random) {
        NodeAccess nodes = map.hierarchy().getBaseGraph().getNodeAccess();
        return Stream.generate(() -> {
                    int node = random.nextInt(map.hierarchy().getNodes());
                    return new Plane(new Point(nodes.getLat(node), nodes.getLon(node)))
                            .pointAt(random.nextGaussian() * SCATTER_KM, random.nextGaussian() * SCATTER_KM);
                })
                // This is the place itself, unless the service stops a step beside the junction nearest to it.
                .flatMap(place -> map.snap(place).map(Snap::getQueryPoint).stream())
                .map(point -> new Point(point.lat, point.lon))
                .filter(place -> map.hierarchy().getBaseGraph().getBounds().contains(place.lat(), place.lon()))
                .limit(count)
                .toList();
    }

    /** As the service computes it. */
    public Travel travel(List<Point> places) {
        return new RoadModel(source, SNAP_METRES, 1, Progress.NONE).between(places);
    }

    /** Every leg exact, however many places there are. */
    public Travel wholeMatrix(List<Point> places) {
        return new RoadModel(source, SNAP_METRES, 1, Progress.NONE).between(places, places.size());
    }

    /** GraphHopper's own answer, with neither points nor instructions. */
    public Leg pointToPoint(Point from, Point to) {
        GHResponse route = map.route(from, to, false);
        return route.hasErrors()
                ? new Leg(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new Leg(route.getBest().getTime() / 60e3, route.getBest().getDistance() / 1e3);
    }

    /** The line driven through these places, as the service draws it. */
    public List<Point> line(List<Point> places) {
        return new Roads(Map.of(TravelSource.OSM, source), SNAP_METRES)
                .geometry(new TravelSettings(TravelSource.OSM, 30, 1), places);
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(cache);
    }
}
