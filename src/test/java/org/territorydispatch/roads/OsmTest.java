package org.territorydispatch.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.roads.TinyMap.at;

import com.graphhopper.ResponsePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.platform.Problem;

class OsmTest {
    private static final TravelSettings OSM = new TravelSettings(TravelSource.OSM, 30, 1.3);
    private static final String STREET = "highway=residential";
    private static final List<Point> ACROSS_THE_RIVER = List.of(at(0, 0.5), at(1, 0.5));

    @TempDir
    Path folder;

    private OsmSource source;

    /** Two banks a kilometre apart, and one bridge three kilometres north. */
    private static TinyMap river() {
        return new TinyMap()
                .road(STREET, at(0, 0), at(0, 3))
                .road(STREET, at(0, 3), at(1, 3))
                .road(STREET, at(1, 3), at(1, 0));
    }

    @Test
    void theMatrixAgreesWithGraphHoppersOwnRoutes() throws IOException {
        for (long seed = 0; seed < 3; seed++) {
            var random = new SplittableRandom(seed);
            Roads roads = roadsOn(TinyMap.town(6, random));
            List<Point> places = new ArrayList<>(TinyMap.scatter(40, 1.2, random));
            places.addAll(List.of(at(0.4, 0.4), at(0.6, 0.4), at(0.45, 0.401), at(0.55, 0.401)));
            Travel travel = roads.travel(OSM, Progress.NONE).between(places);
            OsmMap map = source.map().join();
            for (int from = 0; from < places.size(); from++) {
                for (int to = 0; to < places.size(); to++) {
                    ResponsePath route =
                            map.route(places.get(from), places.get(to), false).getBest();
                    String leg = "seed %d, %d to %d".formatted(seed, from, to);
                    assertThat(travel.minutes(from, to)).as(leg).isCloseTo(route.getTime() / 60e3, within(1e-3));
                    assertThat(travel.kilometres(from, to)).as(leg).isCloseTo(route.getDistance() / 1e3, within(1e-3));
                }
            }
        }
    }

    @Test
    void aOneWayRingIsShortOneWayAndLongTheOther() throws IOException {
        String oneWay = STREET + " oneway=yes";
        Roads roads = roadsOn(new TinyMap()
                .road(oneWay, at(0, 0), at(1, 0), at(1, 1))
                .road(oneWay, at(1, 1), at(0, 1))
                .road(oneWay, at(0, 1), at(0, 0)));
        Travel travel = roads.travel(OSM, Progress.NONE).between(List.of(at(0.2, 0), at(0.7, 0)));
        assertThat(travel.kilometres(0, 1)).isCloseTo(0.5, within(0.002));
        assertThat(travel.kilometres(1, 0)).isCloseTo(3.5, within(0.002));
        assertThat(travel.minutes(1, 0)).as("at 30 km/h").isCloseTo(7, within(0.01));
    }

    @Test
    void timesAndGeometryGoByTheBridgeAndNotByTheFerry() throws IOException {
        Roads roads = roadsOn(river().road("route=ferry motorcar=yes duration=00:01", at(0, 0), at(1, 0)));
        assertThat(riverCrossingKm(roads)).isCloseTo(6, within(0.01));
        List<Point> line = roads.geometry(OSM, ACROSS_THE_RIVER);
        assertThat(TinyMap.kilometres(line)).isCloseTo(6, within(0.01));
        assertThat(line.get(0).kilometresTo(ACROSS_THE_RIVER.get(0))).isLessThan(0.001);
    }

    @Test
    void placesOffTheRoadsOrOnAnIslandHaveNoLegs() throws IOException {
        Roads roads = roadsOn(river().road(STREET, at(4, 0), at(4, 1)));
        List<Point> places =
                List.of(at(0, 0.5), at(-0.45, 2), at(-0.55, 2), at(4, 0.5), new Point(0, 0), at(-0.45, 2), at(0, 0.5));
        Travel travel = roads.travel(OSM, Progress.NONE).between(places);
        assertThat(travel.kilometres(0, 1)).isCloseTo(1.5, within(0.01));
        for (int place = 2; place <= 4; place++) {
            assertThat(travel.minutes(0, place)).isInfinite();
            assertThat(travel.kilometres(place, 1)).isInfinite();
        }
        assertThat(travel.minutes(1, 5)).as("one address").isZero();
        assertThat(travel.minutes(0, 6)).as("at the depot").isZero();
        assertThat(roads.geometry(OSM, places)).contains(new Point(0, 0));
    }

    @Test
    void aStopAboveATunnelIsServedFromTheStreet() throws IOException {
        Roads roads = roadsOn(river().road("highway=primary tunnel=yes", at(0, 0), at(1, 3)));
        Travel travel = roads.travel(OSM, Progress.NONE).between(List.of(at(0, 0.1), at(0.2, 0.6)));
        assertThat(travel.kilometres(0, 1)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void aDepotOffTheMapIsRefused() throws IOException {
        var model = roadsOn(river()).travel(OSM, Progress.NONE);
        assertThatThrownBy(() -> model.between(List.of(new Point(13.405, 52.52), at(0, 1))))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("lat 13.405, lon 52.52 is more than 500 m from any road");
    }

    @Test
    void theMapIsImportedOnceAndAgainWhenItChanges() throws IOException {
        riverCrossingKm(roadsOn(river()));
        Path first = cachedMaps().get(0);
        Path witness = Files.createFile(first.resolve("witness"));
        Roads restarted = roadsOn(river());
        assertThat(riverCrossingKm(restarted)).isCloseTo(6, within(0.01));
        assertThat(witness).exists();

        river().road(STREET, at(0, 0), at(1, 0)).writeTo(folder.resolve("map.osm"));
        assertThat(riverCrossingKm(restarted)).isCloseTo(2, within(0.01));
        assertThat(cachedMaps()).hasSize(1).doesNotContain(first);

        Files.delete(folder.resolve("map.osm"));
        assertThat(riverCrossingKm(restarted)).isCloseTo(2, within(0.01));
    }

    @Test
    void aBrokenFileFailsLoudlyUntilItIsMended() throws IOException {
        Roads roads = roadsOn(river());
        Files.writeString(folder.resolve("map.osm"), "not a map");
        assertThatThrownBy(() -> riverCrossingKm(roads))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("DISPATCH_OSM_FILE could not be imported");
        river().writeTo(folder.resolve("map.osm"));
        assertThat(riverCrossingKm(roads)).isCloseTo(6, within(0.01));
    }

    @Test
    void aCancelledJobStopsItsMatrix() throws IOException {
        var model = roadsOn(river()).travel(OSM, share -> {
            if (share > 0.5) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> model.between(ACROSS_THE_RIVER)).isInstanceOf(CancellationException.class);
    }

    private Roads roadsOn(TinyMap map) throws IOException {
        source = new OsmSource(map.writeTo(folder.resolve("map.osm")), folder, 500);
        return new Roads(Map.of(TravelSource.OSM, source), 500);
    }

    private static double riverCrossingKm(Roads roads) {
        return roads.travel(OSM, Progress.NONE).between(ACROSS_THE_RIVER).kilometres(0, 1);
    }

    private List<Path> cachedMaps() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isDirectory).toList();
        }
    }
}
