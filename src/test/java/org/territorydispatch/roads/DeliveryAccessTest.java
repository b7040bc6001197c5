package org.territorydispatch.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.roads.TinyMap.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;

class DeliveryAccessTest {
    private static final String STREET = "highway=residential";
    private static final List<String> FOR_DELIVERIES = List.of(
            "highway=service access=delivery",
            "highway=residential motor_vehicle=delivery",
            "highway=residential vehicle=destination",
            "highway=service access=customers",
            "highway=track motorcar=agricultural; delivery",
            "highway=residential access=no motor_vehicle=delivery",
            "highway=residential motor_vehicle=no goods=yes",
            "highway=service access=private delivery=yes",
            "highway=residential motor_vehicle=no hgv=delivery",
            "highway=residential motor_vehicle=no motor_vehicle:conditional=delivery @ (Mo-Fr 06:00-11:00; Sa 06:00-09:00)",
            "highway=residential vehicle=no vehicle:conditional=yes @ delivery",
            "highway=pedestrian motor_vehicle=yes",
            "highway=pedestrian vehicle=destination",
            "highway=pedestrian access=delivery",
            "highway=pedestrian motor_vehicle:conditional=yes @ (06:00-11:00)",
            "highway=footway motor_vehicle=delivery");
    private static final List<String> CLOSED = List.of(
            "highway=service access=private",
            "highway=residential motor_vehicle=no",
            "highway=residential access=delivery motor_vehicle=no",
            "highway=residential motor_vehicle=no access:conditional=delivery @ (06:00-11:00)",
            "highway=track motor_vehicle=agricultural",
            "highway=pedestrian",
            "highway=pedestrian access=yes",
            "highway=footway access=destination",
            "highway=steps motor_vehicle=delivery");

    @TempDir
    Path folder;

    private OsmSource source;

    @Test
    void aStopFarAlongAWayIsServedIfAndOnlyIfDeliveriesMayUseIt() throws IOException {
        List<String> kinds = new ArrayList<>(FOR_DELIVERIES);
        kinds.addAll(CLOSED);
        var comb = new TinyMap();
        List<Point> places = new ArrayList<>(List.of(at(0, 0)));
        for (int east = 1; east <= kinds.size(); east++) {
            comb.road(STREET, at(east - 1, 0), at(east, 0)).road(kinds.get(east - 1), at(east, 0), at(east, 1));
            places.add(at(east, 0.7));
        }
        Travel travel = travel(comb, places);
        for (int east = 1; east <= kinds.size(); east++) {
            String kind = kinds.get(east - 1);
            if (CLOSED.contains(kind)) {
                assertThat(travel.kilometres(0, east)).as(kind).isInfinite();
            } else {
                assertThat(travel.kilometres(0, east)).as(kind).isCloseTo(east + 0.7, within(0.02));
                assertThat(travel.kilometres(east, 0)).as(kind).isCloseTo(east + 0.7, within(0.02));
            }
        }
        assertThat(travel.minutes(0, 2)).as("2.7 km at 30 km/h").isCloseTo(5.4, within(0.02));
    }

    @Test
    void noSuchWayIsAShortCutEvenFromItsVeryMouth() throws IOException {
        // Two banks 100 m apart, with a bridge of each kind, and a public one 3 km south.
        var river = new TinyMap().road(STREET, at(0, 0), at(0, -3), at(0.1, -3), at(0.1, 0));
        List<Point> places = new ArrayList<>();
        for (int kind = 0; kind < FOR_DELIVERIES.size(); kind++) {
            double north = (kind + 1) / 10.0;
            river.road(STREET, at(0, kind / 10.0), at(0, north))
                    .road(STREET, at(0.1, kind / 10.0), at(0.1, north))
                    .road(FOR_DELIVERIES.get(kind), at(0, north), at(0.1, north));
            places.addAll(List.of(at(0, north), at(0.1, north)));
        }
        places.addAll(List.of(at(0, 0.25), at(0.1, 0.25)));
        Travel travel = travel(river, places);
        for (int west = 0; west < places.size(); west += 2) {
            double around = 2 * places.get(west).kilometresTo(at(0, -3)) + 0.1;
            assertThat(travel.kilometres(west, west + 1)).as("place " + west).isCloseTo(around, within(0.02));
            assertThat(TinyMap.kilometres(source.line(places.subList(west, west + 2))))
                    .isCloseTo(around, within(0.02));
        }
    }

    @Test
    void aVanThatDeliversOnSuchAWayDrivesThroughIt() throws IOException {
        var ring = new TinyMap()
                .road(STREET, at(0, 0), at(0, -0.1), at(1, -0.1), at(1, 0))
                .road(STREET + " motor_vehicle=delivery", at(0, 0), at(0.5, 0.1), at(1, 0));
        Travel travel = travel(ring, List.of(at(0, -0.05), at(0.1, 0.02), at(0.9, 0.02), at(1, -0.05)));
        assertThat(travel.kilometres(1, 2)).isCloseTo(0.816, within(0.005));
        assertThat(travel.kilometres(1, 3)).isCloseTo(0.968, within(0.005));
        assertThat(travel.kilometres(0, 3)).isCloseTo(1.1, within(0.005));
    }

    @Test
    void aBarrierThatOpensForDeliveriesIsPassedOnlyToDeliver() throws IOException {
        String bollard = "barrier=bollard motor_vehicle=delivery";
        var map = new TinyMap()
                .road(STREET, at(0, 0), at(0, -2), at(1, -2), at(1, 0))
                .road(STREET, at(0, 0), at(0.5, 0), at(1, 0))
                .road(STREET, at(0, 0), at(0, 0.1), at(0, 1))
                .road(STREET, at(1, 0), at(1, 0.1), at(1, 1))
                .node(bollard, at(0.5, 0))
                .node(bollard, at(0, 0.1))
                .node("barrier=bollard", at(1, 0.1));
        Travel travel = travel(map, List.of(at(0, -0.1), at(0, 0.9), at(1, -0.1), at(1.2, 0.9)));
        assertThat(travel.kilometres(0, 1)).isCloseTo(1, within(0.01));
        assertThat(travel.kilometres(0, 2)).isCloseTo(4.8, within(0.01));
        assertThat(travel.kilometres(0, 3)).isInfinite();
    }

    private Travel travel(TinyMap map, List<Point> places) throws IOException {
        source = new OsmSource(map.writeTo(folder.resolve("map.osm")), folder, 500);
        return new RoadModel(source, 500, 1, Progress.NONE).between(places);
    }
}
