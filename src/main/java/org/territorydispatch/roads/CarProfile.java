package org.territorydispatch.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import java.nio.file.Path;
import java.util.List;

/**
 * How GraphHopper is set up: car speeds and access, one-way streets, no ferries, no turn costs.
 *
 * <p>Invariant: a road is open or closed and never merely disliked, so every path's weight is its seconds plus
 * {@link #SECONDS_PER_KM} for each kilometre. A search therefore carries weight and length, and derives the time.
 */
final class CarProfile {
    static final String NAME = "car";
    /** Part of a cached map's name: raise it with any change here, so that maps are imported afresh. */
    static final int REVISION = 1;

    private static final double SECONDS_PER_KM = 90;

    private CarProfile() {}

    static float minutesOf(float weight, float metres) {
        return (float) (Math.max(0, weight - metres * (SECONDS_PER_KM / 1000)) / 60);
    }

    static void importInto(Path folder, Path osmFile) {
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
                .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "car_average_speed"));
        GraphHopperConfig config = new GraphHopperConfig()
                .putObject("graph.location", folder.toString())
                .putObject("graph.dataaccess.default_type", storage)
                .putObject("graph.encoded_values", "car_access, car_average_speed, road_environment")
                .putObject("import.osm.ignored_highways", "footway,cycleway,path,pedestrian,steps")
                .putObject("datareader.instructions", false)
                .setProfiles(List.of(new Profile(NAME).setCustomModel(model)))
                .setCHProfiles(List.of(new CHProfile(NAME)));
        return new GraphHopper().init(config);
    }
}
