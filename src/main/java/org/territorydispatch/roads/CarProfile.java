package org.territorydispatch.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.RoadAccess;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.PMap;
import com.graphhopper.util.TurnCostsConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How GraphHopper is set up: car speeds, a van's {@link DeliveryAccess}, one-way streets, turn restrictions, no ferries.
 *
 * <p>Invariant: an edge's weight is its seconds plus {@link #SECONDS_PER_KM} for each kilometre. What a van should avoid
 * is weighed at turns, where it steers the choice of path and adds no time.
 */
final class CarProfile {
    static final String NAME = "car";
    /** Part of a cached map's name: raise it with any change here or in access, so that maps are imported afresh. */
    static final int REVISION = 3;

    private static final double SECONDS_PER_KM = 90;
    /** For turning round at a junction between two stops. It equals 17 km of side streets. */
    private static final int U_TURN_WEIGHT = 3_600;
    /** For entering ways that are only for local traffic. It equals 48 km of side streets. */
    private static final int LOCAL_WAY_WEIGHT = 10_000;

    private CarProfile() {}

    /** The time for an edge, or a part of one. It does not hold for a path, whose weight includes its turns. */
    static float secondsOf(double weight, double metres) {
        return (float) Math.max(0, weight - metres * (SECONDS_PER_KM / 1000));
    }

    static void importInto(Path folder, Path osmFile) {
        // GraphHopper's PBF reader is old generated code, of which protobuf warns at length: a crafted file could stall
        // it. Only the operator's own file is ever read, and docs/roads.md gives the caution instead.
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
        GraphHopper hopper = configured(folder, "RAM_STORE").setOSMFile(osmFile.toString());
        try {
            hopper.importAndClose();
        } catch (RuntimeException e) {
            hopper.close();
            throw e;
        }
    }

    /** Maps an imported folder into memory, which leaves the heap to the jobs. */
    static GraphHopper open(Path folder) {
        GraphHopper hopper = configured(folder, "MMAP").setAllowWrites(false);
        if (!hopper.load()) {
            throw new IllegalStateException("No imported map in " + folder);
        }
        return hopper;
    }

    private static GraphHopper configured(Path folder, String storage) {
        CustomModel model = new CustomModel()
                .setDistanceInfluence(SECONDS_PER_KM)
                .addToPriority(Statement.If("!car_access || road_environment == FERRY", Statement.Op.MULTIPLY, "0"))
                .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "car_average_speed"))
                .addToTurnPenalty(Statement.If(
                        "prev_road_access != road_access && road_access == DESTINATION",
                        Statement.Op.ADD,
                        Integer.toString(LOCAL_WAY_WEIGHT)));
        Profile profile = new Profile(NAME)
                .setCustomModel(model)
                .setTurnCostsConfig(TurnCostsConfig.car().setUTurnCosts(U_TURN_WEIGHT));
        GraphHopperConfig config = new GraphHopperConfig()
                .putObject("graph.location", folder.toString())
                .putObject("graph.dataaccess.default_type", storage)
                .putObject("graph.encoded_values", "car_access, car_average_speed, road_environment, road_access")
                .putObject("import.osm.ignored_highways", "footway,cycleway,path,pedestrian,steps")
                .putObject("datareader.instructions", true)
                .setProfiles(List.of(profile))
                .setCHProfiles(List.of(new CHProfile(NAME)));
        return new VanHopper().init(config);
    }

    private static final class VanHopper extends GraphHopper {
        @Override
        protected OSMParsers buildOSMParsers(
                Map<String, PMap> values,
                Map<String, ImportUnit> units,
                Map<String, List<String>> vehicleTypes,
                List<String> ignoredHighways) {
            return new DeliveryAccess(
                    super.buildOSMParsers(values, units, vehicleTypes, ignoredHighways),
                    getEncodingManager().getEnumEncodedValue(RoadAccess.KEY, RoadAccess.class));
        }
    }
}
