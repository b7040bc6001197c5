package org.territorydispatch.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.roads.TinyMap.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.territorydispatch.roads.StreetTile.Street;

class StreetsTest {
    private static Streets streets;

    /** Mill Lane runs east from the map's origin, and is met halfway by a main road and by a drive. */
    @BeforeAll
    static void importMap(@TempDir Path folder) throws IOException {
        Path file = new TinyMap()
                .road("highway=residential name=Mill Lane", at(0, 0), at(0.1, 0), at(0.2, 0))
                .road("highway=primary name=High Street", at(0.1, 0), at(0.1, 0.2))
                .road("highway=service", at(0.1, 0), at(0.1, -0.1))
                .writeTo(folder.resolve("town.osm"));
        var source = new OsmSource(file, folder, 500);
        source.map().join();
        streets = new Streets(new Roads(Map.of(TravelSource.OSM, source), 500));
    }

    @Test
    void givesEachRoadWholeWithItsNameAndMinorRoadsFirst() {
        List<Street> drawn = streets.tile(13, 4401, 2686).streets();
        assertThat(drawn)
                .extracting(Street::kind, Street::name)
                .containsExactly(tuple("lane", null), tuple("street", "Mill Lane"), tuple("highway", "High Street"));

        // At zoom 13, 52.52 N 13.405 E is at column 4401.038 and row 2686.609, and a tile is 2.974 km wide.
        List<Integer> line = drawn.get(1).points();
        assertThat(line).hasSize(4);
        assertThat((double) Math.min(line.get(0), line.get(2))).isCloseTo(0.038 * 2048, within(2.0));
        assertThat((double) line.get(1)).isCloseTo(0.609 * 2048, within(2.0));
        assertThat((double) Math.abs(line.get(2) - line.get(0))).isCloseTo(0.2 / 2.974 * 2048, within(2.0));
    }

    @Test
    void aCoarseTileHasOnlyGreatRoadsAndNoNames() {
        assertThat(streets.tile(9, 275, 167).streets())
                .extracting(Street::kind, Street::name)
                .containsExactly(tuple("highway", null));
    }

    @Test
    void aTileIsEmptyOutsideTheMapAndWithoutOne() {
        assertThat(streets.tile(13, 0, 0).streets()).isEmpty();
        var none = new Streets(new Roads(Map.of(), 500));
        assertThat(none.exist()).isFalse();
        assertThat(none.tile(13, 4401, 2686).streets()).isEmpty();
    }
}
