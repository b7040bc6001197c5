package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.HEADER;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.texts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** Serving every stop outranks keeping a cell whole, and a stop that was served outranks a new one. */
class TightFleetTest extends ServiceTest {
    /** Each cell's stops lie together, 5 km out. */
    private static String cells(int cells, int stopsEach) {
        var rows = new StringBuilder(HEADER);
        for (int stop = 0; stop < cells * stopsEach; stop++) {
            rows.append("s%d,%s,C%d\n".formatted(stop, at(5, 0.01 * (stop / stopsEach)), stop / stopsEach));
        }
        return rows.toString();
    }

    private static void assertAllServed(JsonNode plan, int splitCells) {
        assertThat(plan.get("unassigned")).isEmpty();
        assertThat(plan.get("violations")).isEmpty();
        assertThat(plan.get("splitCells")).hasSize(splitCells);
        assertThat(texts(plan.get("warnings"), "message"))
                .anyMatch(message -> message.contains("stops would otherwise be left over"));
    }

    @EveryPolicy
    void aCellIsSplitBetweenSmallVansOrShortShifts(String policy) {
        for (String roster : List.of("""
                [{"id": "d1", "capacity": 10}, {"id": "d2", "capacity": 5}, {"id": "d3", "capacity": 5}]""", """
                [{"id": "d1", "shiftMinutes": 111}, {"id": "d2", "shiftMinutes": 61}, {"id": "d3", "shiftMinutes": 61}]""")) {
            Town town = new Town(api, newDepotId(), 480, "")
                    .roster(roster)
                    .withDesign()
                    .stops(DAY, cells(2, 7));

            assertAllServed(town.plan(policy), 1);
        }
    }

    @Test
    void aFifthCellIsSharedByFourHalfEmptyVans() {
        Town town = new Town(api, newDepotId(), 1200, ", \"capacity\": 100").drivers("d1", "d2", "d3", "d4");

        assertAllServed(town.stops(DAY, cells(5, 60)).plan("adaptive"), 1);
    }

    @Test
    void noDriverIsFreeOnlyWhenEveryVanIsFull() {
        Town town = new Town(api, newDepotId(), 480, ", \"capacity\": 10").drivers("d1", "d2");

        JsonNode plan = town.stops(DAY, cells(3, 7)).plan("adaptive");

        assertThat(texts(plan.get("unassigned"), "reason")).containsExactly("no-driver-free");
    }

    @EveryPolicy
    void aReplanLeavesOverTheNewStopUnlessItIsMoreUrgent(String policy) {
        Town town = new Town(api, newDepotId(), 480, ", \"capacity\": 2")
                .drivers("d1")
                .withDesign();
        String rows = "id,lat,lon,cell,priority\na,%s,A,0\nb,%s,B,0\n".formatted(at(5, 0), at(0, 5));
        town.commit(town.stops(DAY, rows).plan(policy)).ok();
        String replan = ", \"basedOn\": \"committed\"";

        JsonNode same =
                town.stops(DAY, rows + "new,%s,A,0\n".formatted(at(4, 0))).plan(DAY, policy, replan);
        JsonNode urgent =
                town.stops(DAY, rows + "new,%s,A,1\n".formatted(at(4, 0))).plan(DAY, policy, replan);

        assertThat(texts(same.get("unassigned"), "id")).containsExactly("new");
        assertThat(driverByStop(urgent)).containsKey("new").hasSize(2);
    }
}
