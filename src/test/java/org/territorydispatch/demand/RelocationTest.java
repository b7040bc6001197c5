package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.engine.travel.Point;

class RelocationTest extends DemandTestBase {
    private static final Point SOUTH = new Point(52.45, 13.4);
    private static final Point NORTH = new Point(52.6, 13.4);

    @Test
    void pastVisitsCarryOverToEachNewSetOfCells() {
        postHistory("date,lat,lon,driver\n2025-03-03,52.46,13.4,d1\n2025-03-03,52.59,13.4,d2")
                .ok();
        assertThat(levels()).isEmpty();
        generate(new DepotCell("G1", SOUTH), new DepotCell("G2", NORTH));
        assertThat(levels()).containsExactly("G1 d1 0.9500", "G2 d2 0.9500");
        api.put(path + "/days/" + DAY + "/stops", stops()).ok();
        generate(new DepotCell("G1", NORTH), new DepotCell("G2", SOUTH));
        assertThat(levels()).containsExactly("G1 d2 0.9500", "G2 d1 0.9500");
        generate();
        assertThat(levels()).isEmpty();
    }

    @Test
    void aNamedStopStaysInAPostedCellOfThatNameWhereverItLies() {
        postHistory("date,lat,lon,cell\n2025-03-03,52.46,13.4,A1\n2025-03-03,52.46,13.4,gone")
                .ok();
        cells.replace(id, List.of(new DepotCell("A1", NORTH), new DepotCell("A2", SOUTH)), DepotCell.Origin.POSTED);
        assertThat(each(stops(), "cell")).containsExactly("A1", "A2");
    }

    @Test
    void aNameThatReturnsAfterGenerationBringsItsPastBack() {
        postHistory("date,lat,lon,cell,driver\n2025-02-24,52.46,13.4,10115,d1\n2025-02-24,52.46,13.4,,d2")
                .ok();
        generate(new DepotCell("G1", SOUTH));
        assertThat(levels()).containsExactly("G1 d1 0.9500", "G1 d2 0.9500");
        assertThat(warnings(putStops("lat,lon,cell\n52.46,13.4,10115"))).containsExactly("new-cells");
        assertThat(levels()).containsExactly("10115 d1 0.9500", "G1 d2 0.9500");
    }

    @Test
    void theFirstNamedCellsTakeInStopsThatHadNone() {
        postHistory("date,lat,lon,driver\n2025-02-24,52.46,13.4,d1").ok();
        putStops("lat,lon,cell\n52.6,13.4,\n52.45,13.4,S\n52.61,13.4,N").ok();
        assertThat(each(stops(), "cell")).containsExactly("N", "S", "N");
        assertThat(levels()).containsExactly("S d1 0.9500");
    }

    @Test
    void aCellFirstNamedByAFailedGeocodeMovesToItsSoundStops() {
        putStops("lat,lon,cell\n0,0,A1").ok();
        putStops("lat,lon,cell\n52.6,13.4,A1\n0,0,A1").ok();
        assertThat(cells.list(id).get(0).location().kilometresTo(NORTH)).isLessThan(1e-6);
    }

    @Test
    void aStopGetsItsCellOnceAShiftReachesIt() {
        generate(new DepotCell("G1", NORTH));
        postHistory("date,lat,lon,driver\n2025-03-03,53.5,13.4,d1").ok();
        assertThat(levels()).isEmpty();
        api.csv("PUT", path + "/drivers", "id,shiftMinutes\nd1,700").ok();
        assertThat(levels()).containsExactly("G1 d1 0.9500");
        settings("'travel': {'speedKmh': 10}").ok();
        assertThat(levels()).isEmpty();
    }

    @Test
    void aCellHoldsTogetherAcrossTheDateLine() {
        api.put(path, json("{'location': {'lat': -16.8, 'lon': 179.99}}")).ok();
        assertThat(warnings(
                        putStops("lat,lon,cell\n-16.8,179.98,A1\n-16.8,-179.98,A1\n-16.8,179.9,A2\n-16.8,-179.99,")))
                .isEmpty();
        assertThat(each(stops(), "cell")).containsExactly("A1", "A1", "A2", "A1");
        assertThat(Math.abs(cells.list(id).get(0).location().lon())).isCloseTo(180, within(1e-6));
    }

    private void generate(DepotCell... generated) {
        cells.replace(id, List.of(generated), DepotCell.Origin.GENERATED);
    }
}
