package org.territorydispatch.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.territorydispatch.plans.Town.DAY;
import static org.territorydispatch.plans.Town.HEADER;
import static org.territorydispatch.plans.Town.at;
import static org.territorydispatch.plans.Town.driverByStop;
import static org.territorydispatch.plans.Town.texts;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class WorkingDayTest extends ServiceTest {
    private static final String WINDOWS = "id,lat,lon,cell,windowStart,windowEnd\n";

    @EveryPolicy
    void aRouteLeavesLateWaitsWhereItMustAndShowsItsTimes(String policy) {
        Town town = new Town(api, newDepotId(), 300, ", \"timeZone\": \"America/Sao_Paulo\"")
                .drivers("d1")
                .withDesign();
        town.stops(DAY, WINDOWS + "late,%1$s,A,10:00,10:30\nsoon,%1$s,A,08:30,09:00".formatted(at(10, 0)));

        JsonNode route = town.plan(policy).get("routes").get(0);

        assertThat(texts(route.get("stops"), "id")).containsExactly("soon", "late");
        assertThat(route.get("departure").asString()).isEqualTo("2025-03-03T08:50:00-03:00");
        assertThat(route.get("end").asString()).isEqualTo("2025-03-03T10:20:00-03:00");
        assertThat(route.get("waitingMinutes").asDouble()).isCloseTo(50, within(0.01));
        JsonNode late = route.get("stops").get(1);
        assertThat(late.get("arrival").asString()).isEqualTo("2025-03-03T09:10:00-03:00");
        assertThat(late.get("serviceStart").asString()).isEqualTo("2025-03-03T10:00:00-03:00");
        assertThat(late.get("serviceEnd").asString()).isEqualTo("2025-03-03T10:10:00-03:00");
        assertThat(late.get("windowEnd").asString()).isEqualTo("2025-03-03T10:30:00-03:00");
    }

    @EveryPolicy
    void aBreakAndPricedOvertimeAreOnTheRoute(String policy) {
        String terms = """
                , "maxOvertimeMinutes": 60, "capacity": 5, "break": {"minutes": 30, "windowStart": "08:30", "windowEnd": "09:30"}""";
        Town town = new Town(api, newDepotId(), 120, terms).drivers("d1").withDesign();

        JsonNode route = town.stops(DAY, HEADER + "s1," + at(50, 0) + ",A")
                .plan(policy)
                .get("routes")
                .get(0);

        assertThat(route.get("durationMinutes").asDouble()).isCloseTo(50 + 10 + 50 + 30, within(0.01));
        assertThat(route.get("overtimeMinutes").asDouble()).isCloseTo(20, within(0.01));
        assertThat(route.get("costMinutes").asDouble()).isCloseTo(140 + 60 + 0.5 * 20, within(0.01));
        OffsetDateTime rest = OffsetDateTime.parse(route.get("breakStart").asString());
        assertThat(rest).isBetween(OffsetDateTime.parse(DAY + "T08:30Z"), OffsetDateTime.parse(DAY + "T09:00Z"));
        assertThat(OffsetDateTime.parse(route.get("breakEnd").asString())).isEqualTo(rest.plusMinutes(30));
        assertThat(route.get("load").asDouble()).isEqualTo(1);
        assertThat(route.get("capacity").asDouble()).isEqualTo(5);
    }

    @EveryPolicy
    void eachDriverKeepsTheirOwnShiftAndVan(String policy) {
        Town town = new Town(api, newDepotId(), 120, "").roster("""
                [{"id": "small", "capacity": 2}, {"id": "late", "name": "Late van", "shiftStart": "14:00", "shiftMinutes": 45}]""").withDesign();
        town.stops(DAY, "id,lat,lon,cell,size\nheavy,%s,A,9\nremote,%s,B,1".formatted(at(10, 0), at(0, 40)));

        JsonNode plan = town.plan(policy);

        assertThat(driverByStop(plan)).isEqualTo(Map.of("heavy", "late", "remote", "small"));
        JsonNode late =
                plan.get("routes").get(texts(plan.get("routes"), "driver").indexOf("late"));
        assertThat(late.get("departure").asString()).isEqualTo(DAY + "T14:00:00Z");
        assertThat(late.get("driverName").asString()).isEqualTo("Late van");
    }

    @Test
    void aNightShiftCrossesMidnightAndTheChangeOfTheClocks() {
        String night = "2025-03-29";
        Town town = new Town(api, newDepotId(), 480, ", \"timeZone\": \"Europe/Berlin\", \"shiftStart\": \"22:00\"")
                .drivers("d1");
        town.stops(night, WINDOWS + "eve,%1$s,A,23:00,23:00\ndawn,%1$s,A,04:00,05:00".formatted(at(10, 0)));

        JsonNode route = town.plan(night, "adaptive", "").get("routes").get(0);

        assertThat(texts(route.get("stops"), "serviceStart"))
                .containsExactly("2025-03-29T23:00:00+01:00", "2025-03-30T04:00:00+02:00");
        assertThat(route.get("durationMinutes").asDouble()).isCloseTo(10 + 4 * 60 + 10 + 10, within(0.01));
    }

    @EveryPolicy
    void oneUrgentStopOutranksTwoOrdinaryOnes(String policy) {
        Town town = new Town(api, newDepotId(), 100, "").drivers("d1").withDesign();
        town.stops(
                DAY, "id,lat,lon,cell,priority\nurgent,%s,A,1\nb,%2$s,B,0\nc,%2$s,C,0".formatted(at(44, 0), at(-5, 0)));

        JsonNode plan = town.plan(policy);

        assertThat(driverByStop(plan)).containsOnlyKeys("urgent");
        assertThat(texts(plan.get("unassigned"), "reason")).containsExactly("no-driver-free", "no-driver-free");
    }

    @EveryPolicy
    void theSameDriverCoversAnAbsenceUntilTheOwnerIsBack(String policy) {
        Town town = Town.settled(api, newDepotId());
        for (String date : List.of(DAY, "2025-03-04")) {
            JsonNode plan =
                    town.stops(date, HEADER + Town.districts()).plan(date, policy, ", \"absentDrivers\": [\"d1\"]");
            assertThat(driverByStop(plan))
                    .containsEntry("N1a", "d4")
                    .containsEntry("N2c", "d4")
                    .containsEntry("E1a", "d2");
            if (!policy.equals("no-core")) {
                assertThat(plan.get("covers").toString()).isEqualTo("[{\"owner\":\"d1\",\"driver\":\"d4\"}]");
                assertThat(texts(plan.get("warnings"), "code")).containsExactly("core-covered");
            }
            town.commit(plan).ok();
        }
        JsonNode back = town.stops("2025-03-05", HEADER + Town.districts()).plan("2025-03-05", policy, "");
        // Without cores, whoever knows the district best today keeps it.
        assertThat(driverByStop(back)).containsEntry("N1a", policy.equals("no-core") ? "d4" : "d1");
    }

    @Test
    void adaptiveTakesUpARedesignAgainstOldHabits() {
        Town town = Town.settled(api, newDepotId());
        town.commit(town.plan("adaptive")).ok();
        String design = "active";
        for (String cell : List.of("N1", "N2")) {
            design = api.post("%s/designs/%s/move".formatted(town.path, design), Map.of("cell", cell, "driver", "d4"))
                    .ok()
                    .get("id")
                    .asString();
        }
        api.post("%s/designs/%s/activate".formatted(town.path, design)).ok();

        for (String date : List.of("2025-03-04", "2025-03-05")) {
            JsonNode plan = town.stops(date, HEADER + Town.districts()).plan(date, "adaptive", "");
            assertThat(driverByStop(plan))
                    .as(date)
                    .containsEntry("N1a", "d4")
                    .containsEntry("N2a", "d4")
                    .containsEntry("E1a", "d2");
            town.commit(plan).ok();
        }
    }

    @Test
    void aCoreThatOverflowsGivesUpACellAndSaysSo() {
        Town town = Town.settled(api, newDepotId());
        var busy = new StringBuilder(HEADER + Town.districts());
        for (int stop = 0; stop < 8; stop++) {
            busy.append("more%d,%s,N%d\n".formatted(stop, at(0, 20), 1 + stop % 2));
        }

        JsonNode plan = town.stops(DAY, busy.toString()).plan("core");

        assertThat(plan.get("unassigned")).isEmpty();
        assertThat(texts(plan.get("warnings"), "code")).containsExactly("core-cells-released");
        assertThat(plan.get("summary").get("coreDriverShare").asDouble()).isCloseTo(19.0 / 26, within(1e-5));
    }
}
