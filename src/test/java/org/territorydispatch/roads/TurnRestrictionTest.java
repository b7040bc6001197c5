package org.territorydispatch.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.roads.TinyMap.at;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.ResponsePath;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;

class TurnRestrictionTest {
    private static final String STREET = "highway=residential";
    private static final List<Point> SOUTH_TO_WEST = List.of(at(0, -0.5), at(-0.5, 0));

    @TempDir
    Path folder;

    private OsmSource source;

    /** Four arms of 1 km. A road round the block joins the ends of the northern and the eastern one. */
    private static TinyMap crossing() {
        return new TinyMap()
                .road(STREET, at(0, -1), at(0, 0))
                .road(STREET, at(-1, 0), at(0, 0))
                .road(STREET, at(0, 0), at(0, 1))
                .road(STREET, at(0, 0), at(1, 0))
                .road(STREET, at(0, 1), at(1, 1), at(1, 0));
    }

    private static TinyMap noLeftTurn() {
        return crossing().restriction("no_left_turn", at(0, -1), at(0, 0), at(-1, 0));
    }

    @Test
    void aBannedTurnIsDrivenRoundTheBlockInTheMatrixAndInTheLine() throws IOException {
        Travel travel = model(noLeftTurn()).between(SOUTH_TO_WEST);
        assertThat(travel.kilometres(0, 1)).isCloseTo(5, within(0.01));
        assertThat(travel.minutes(0, 1)).as("at 30 km/h").isCloseTo(10, within(0.02));
        assertThat(travel.kilometres(1, 0)).isCloseTo(1, within(0.01));
        assertThat(TinyMap.kilometres(source.line(SOUTH_TO_WEST))).isCloseTo(5, within(0.01));
    }

    @Test
    void aPrescribedTurnBansTheOthers() throws IOException {
        TinyMap map = crossing().restriction("only_straight_on", at(0, -1), at(0, 0), at(0, 1));
        Travel travel = model(map).between(List.of(at(0, -0.5), at(0.5, 0), at(0, 0.5)));
        assertThat(travel.kilometres(0, 1)).isCloseTo(4, within(0.01));
        assertThat(travel.kilometres(0, 2)).isCloseTo(1, within(0.01));
    }

    @Test
    void aVanTurnsRoundBetweenStopsWhereNothingElseIsLeft() throws IOException {
        TinyMap junction = new TinyMap()
                .road(STREET, at(0, -1), at(0, 0))
                .road(STREET, at(-1, 0), at(0, 0))
                .road(STREET, at(0, 0), at(0, 1))
                .restriction("no_left_turn", at(0, -1), at(0, 0), at(-1, 0));
        assertThat(model(junction).between(SOUTH_TO_WEST).kilometres(0, 1)).isCloseTo(3, within(0.01));
    }

    @Test
    void aRestrictionByWayOfAnotherRoadHoldsAndThatRoadIsStillServed() throws IOException {
        TinyMap map = crossing()
                .road(STREET, at(1, 0), at(1, -1))
                .restriction("no_u_turn", at(0, -1), at(0, 0), at(1, 0), at(1, -1));
        Travel travel = model(map).between(List.of(at(0, -0.5), at(1, -0.5), at(0.5, 0)));
        assertThat(travel.kilometres(0, 1)).isCloseTo(4, within(0.01));
        assertThat(travel.kilometres(1, 0)).isCloseTo(2, within(0.01));
        assertThat(travel.kilometres(0, 2)).isCloseTo(1, within(0.01));
    }

    @Test
    void everyKindOfLegAgreesWithGraphHopperInATownFullOfRestrictions() throws IOException {
        for (long seed = 0; seed < 3; seed++) {
            var random = new SplittableRandom(seed);
            RoadModel model = model(restrictedTown(random));
            List<Point> places = new ArrayList<>(TinyMap.scatter(300, 1.2, random));
            for (int place = 1; place < places.size(); place += 6) {
                places.set(place, corner(random.nextInt(1, 6), random.nextInt(1, 6)));
            }
            int[] path = random.ints(300, 0, places.size()).toArray();
            List<Travel> travels = List.of(
                    model.between(places), model.between(places, 10), new LegsOnDemand(model, places, new int[] {1, 2
                    }));
            travels.forEach(travel -> travel.settle(List.of(path)));
            OsmMap map = source.map().join();
            for (int at = 1; at < path.length; at++) {
                ResponsePath route = map.route(places.get(path[at - 1]), places.get(path[at]), false)
                        .getBest();
                for (Travel travel : travels) {
                    String leg = "seed %d, travel %d, leg %d".formatted(seed, travels.indexOf(travel), at);
                    assertThat(travel.minutes(path[at - 1], path[at]))
                            .as(leg)
                            .isCloseTo(route.getTime() / 60e3, within(1e-3));
                    assertThat(travel.kilometres(path[at - 1], path[at]))
                            .as(leg)
                            .isCloseTo(route.getDistance() / 1e3, within(1e-3));
                }
            }
        }
    }

    @Test
    void aMapThatWasCachedWithoutTurnsIsImportedAgain() throws IOException, NoSuchAlgorithmException {
        Path file = noLeftTurn().writeTo(folder.resolve("map.osm"));
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
        Path old = folder.resolve("map-1-" + HexFormat.of().formatHex(digest, 0, 12));
        importWithoutTurns(file, old);
        assertThat(old).isNotEmptyDirectory();
        assertThat(model(noLeftTurn()).between(SOUTH_TO_WEST).kilometres(0, 1)).isCloseTo(5, within(0.01));
        assertThat(old).doesNotExist();
    }

    /** As the first revision of the profile did. */
    private static void importWithoutTurns(Path file, Path cache) {
        CustomModel model = new CustomModel()
                .setDistanceInfluence(90.0)
                .addToPriority(Statement.If("!car_access || road_environment == FERRY", Statement.Op.MULTIPLY, "0"))
                .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "car_average_speed"));
        new GraphHopper()
                .init(new GraphHopperConfig()
                        .putObject("graph.location", cache.toString())
                        .putObject("graph.encoded_values", "car_access, car_average_speed, road_environment")
                        .putObject("import.osm.ignored_highways", "footway,cycleway,path,pedestrian,steps")
                        .setProfiles(List.of(new Profile("car").setCustomModel(model)))
                        .setCHProfiles(List.of(new CHProfile("car"))))
                .setOSMFile(file.toString())
                .importAndClose();
    }

    /** Left turns are banned at many corners, and so is turning back by way of the next street. */
    private static TinyMap restrictedTown(SplittableRandom random) {
        TinyMap town = TinyMap.town(6, random);
        for (int east = 1; east < 6; east++) {
            for (int north = 1; north < 6; north++) {
                int ahead = random.nextBoolean() ? 1 : -1;
                Point from = corner(east, north - ahead);
                Point left = corner(east - ahead, north);
                switch (random.nextInt(4)) {
                    case 0 -> town.restriction("no_left_turn", from, corner(east, north), left);
                    case 1 -> town.restriction("only_left_turn", from, corner(east, north), left);
                    case 2 ->
                        town.restriction(
                                "no_u_turn", from, corner(east, north), left, corner(east - ahead, north - ahead));
                    default -> town.restriction("no_right_turn", left, corner(east, north), from);
                }
            }
        }
        return town;
    }

    private static Point corner(int east, int north) {
        return at(east / 5.0, north / 5.0);
    }

    private RoadModel model(TinyMap map) throws IOException {
        source = new OsmSource(map.writeTo(folder.resolve("map.osm")), folder, 500);
        return new RoadModel(source, 500, 1, Progress.NONE);
    }
}
