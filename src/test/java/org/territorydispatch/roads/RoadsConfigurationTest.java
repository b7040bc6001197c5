package org.territorydispatch.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.platform.Home;
import org.territorydispatch.platform.SetupException;

class RoadsConfigurationTest {
    @TempDir
    Path home;

    @Test
    void onlyWhatTheOperatorSetUpIsAvailable() throws IOException {
        Path file = new TinyMap()
                .road("highway=residential", TinyMap.at(0, 0), TinyMap.at(1, 0))
                .writeTo(home.resolve("map.osm"));
        Roads roads = roadsWith(Map.of("DISPATCH_OSM_FILE", file.toString(), "DISPATCH_SNAP_METRES", "2000"));
        var travel = roads.travel(new TravelSettings(TravelSource.OSM, 30, 1), Progress.NONE)
                .between(List.of(TinyMap.at(0, 0), TinyMap.at(0.5, 1.9)));
        assertThat(travel.kilometres(0, 1)).isBetween(0.49, 0.51);
        assertThat(roads.whyUnavailable(TravelSource.STRAIGHT_LINE)).isEmpty();
        assertThat(roads.whyUnavailable(TravelSource.OSM)).isEmpty();
        assertThatThrownBy(() -> roads.travel(new TravelSettings(TravelSource.OSRM, 30, 1), Progress.NONE))
                .hasMessageContaining("DISPATCH_OSRM_URL");
    }

    @ParameterizedTest
    @CsvSource({
        "DISPATCH_OSM_FILE, no-such-map.osm.pbf",
        "DISPATCH_OSRM_URL, localhost:5000",
        "DISPATCH_OSRM_URL, http://localhost/?key=1",
        "DISPATCH_OSRM_URL, http://local host",
        "DISPATCH_SNAP_METRES, 0",
        "DISPATCH_SNAP_METRES, far"
    })
    void aWrongSettingStopsTheStart(String variable, String value) {
        assertThatThrownBy(() -> roadsWith(Map.of(variable, value)))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining(variable);
    }

    private Roads roadsWith(Map<String, Object> variables) {
        var environment = new MockEnvironment();
        environment.getPropertySources().addFirst(new SystemEnvironmentPropertySource("variables", variables));
        return new RoadsConfiguration().roads(environment, new Home(home));
    }
}
