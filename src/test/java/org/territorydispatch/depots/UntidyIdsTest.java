package org.territorydispatch.depots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Look-alike ids, full postcodes and drivers long unseen, as they come in a depot's own files. */
class UntidyIdsTest extends DepotTestBase {
    private static final String HEADER = "date,id,lat,lon,cell,driver\n";

    @Test
    void idsLookAlikeByCaseSpacesDashesAndUnicodeForm() {
        List<List<String>> alike = List.of(
                List.of("Anna Berg", "anna berg", "Anna\u00a0Berg", "Anna  Berg", "AnnaBerg\u200b"),
                List.of("Jos\u00e9", "Jose\u0301"),
                List.of("d-1", "D\u20131", "\uff44-\uff11"),
                List.of("Straße", "STRASSE"));
        List<String> ids = new ArrayList<>(List.of("d1", "d11", "Anna Borg"));
        alike.forEach(ids::addAll);

        assertThat(LookAlikes.groups(ids).stream().map(Set::copyOf))
                .containsExactlyInAnyOrderElementsOf(
                        alike.stream().map(Set::copyOf).toList());
    }

    @Test
    void mergedDriversAndCellsAreAsIfTheyHadAlwaysBeenOne() {
        JsonNode receipt = history("""
                2025-03-03,a,52.6,13.4,North,Anna Berg
                2025-03-04,a,52.6,13.41,NORTH,anna berg
                2025-03-05,a,52.6,13.4,North,Anna\u00a0Berg
                2025-03-05,b,52.4,13.4,South,Ben
                """);
        assertThat(warning(receipt, "look-alike-drivers"))
                .contains("\"Anna Berg\", \"Anna\\u00a0Berg\", \"anna berg\"");
        assertThat(warning(receipt, "look-alike-cells")).contains("\"NORTH\", \"North\"", "/cells/merge");
        assertThat(api.get(path + "/look-alikes").ok().get("drivers").get(0)).hasSize(3);
        api.result(path + "/designs", json("""
                {'coreAreas': 3, 'flexZoneShare': 0, 'fixedCells': [{'cell': 'North', 'driver': 'anna berg'},
                 {'cell': 'NORTH', 'driver': 'Anna Berg'}, {'cell': 'South', 'driver': 'Ben'}]}"""));

        api.post(path + "/drivers/merge", Map.of("into", "Anna Berg", "ids", List.of("anna berg", "Anna\u00a0Berg")))
                .ok();
        api.post(path + "/cells/merge", json("{'into': 'North', 'ids': ['NORTH']}"))
                .ok();
        JsonNode merged = api.get(path + "/familiarity").ok();

        assertThat(each(api.get(path + "/drivers").ok(), "id")).containsExactly("Anna Berg", "Ben");
        JsonNode design = api.get(path + "/designs/active").ok();
        assertThat(design.get("outdated").asBoolean()).isFalse();
        assertThat(each(design.get("coreAreas"), "driver")).containsExactlyInAnyOrder("Anna Berg", "Ben");
        assertThat(design.get("coreAreas").toString()).contains("[\"North\"]").doesNotContain("NORTH");
        api.get(path + "/designs/active/health").ok();
        history("""
                2025-03-03,a,52.6,13.4,North,Anna Berg
                2025-03-04,a,52.6,13.41,North,Anna Berg
                """);
        assertThat(api.get(path + "/familiarity").ok()).isEqualTo(merged);

        assertThat(history("2025-03-04,a,52.6,13.41,NORTH,anna berg").get("warnings"))
                .isEmpty();
        api.csv("PUT", path + "/days/2025-03-04/actuals", "id,driver\na,anna berg")
                .ok();
        assertThat(api.get(path + "/familiarity").ok()).isEqualTo(merged);
        assertThat(api.get(path + "/drivers").ok()).hasSize(2);
        assertThat(cells()).containsExactly("North", "South");
    }

    @Test
    void anUploadIsComparedWithWhatTheDepotHas() {
        history("2025-03-03,a,52.6,13.4,North,Anna");

        assertThat(warning(api.csv("PUT", path + "/drivers", "id\nANNA").ok(), "look-alike-drivers"))
                .contains("\"Anna\"");
        assertThat(warning(
                        api.csv("PUT", path + "/days/2025-03-04/stops", "id,lat,lon,cell\na,52.6,13.4,north")
                                .ok(),
                        "look-alike-cells"))
                .contains("\"North\"");
        api.post(path + "/drivers/merge", json("{'into': 'Anna', 'ids': ['Ana']}"))
                .problem(422, "ids[0]", "Ana");
        api.post(path + "/drivers/merge", json("{'into': 'Anna', 'ids': ['Anna']}"))
                .problem(422, "nothing to merge");
        api.post(path + "/drivers/merge", json("{'into': 'Anna', 'ids': [null]}"))
                .problem(422);

        api.post(path + "/drivers/merge", json("{'into': 'Anna', 'ids': ['ANNA']}"))
                .ok();
        assertThat(each(api.get(path + "/drivers").ok(), "id")).containsExactly("Anna");
    }

    @ParameterizedTest
    @CsvSource({
        "35010-1001,35010", "350101001,35010", "SW1A 1AA,SW1A", "m11ae,M1", "1012 AB,1012", "1012ab,1012",
                "K1A 0B1,K1A",
        "D02 X285,D02", "01310-100,01310", "1000-001,1000", "100-0001,100", "35010,35010", "SW1A,SW1A", "North,North",
        "G01,G01", "A-1.2B,A-1.2B"
    })
    void aPostcodeIsCutToItsDistrict(String code, String district) {
        assertThat(Postcodes.district(code)).isEqualTo(district);
    }

    @Test
    void fullPostcodesGetAWarningAndTheSettingCutsStoredStopsToo() {
        String rows = IntStream.range(0, 60)
                .mapToObj(at -> "2025-03-03,s%d,52.6,13.4%02d,3501%d-%d,d1\n".formatted(at, at, at / 30, 1001 + at))
                .collect(Collectors.joining());
        assertThat(warning(history(rows), "full-postcodes")).contains("cutPostcodes", "60");

        settings("'cutPostcodes': true").ok();

        assertThat(cells()).containsExactly("35010", "35011");
        assertThat(each(api.get(path + "/familiarity").ok().get("levels"), "cell"))
                .containsExactlyInAnyOrder("35010", "35011");
        assertThat(history("2025-03-04,a,52.6,13.4,35011-9999,d1\n2025-03-04,b,52.5,13.4,SW1A 1AA,d1")
                        .get("warnings"))
                .isEmpty();
        assertThat(each(api.get(path + "/days/2025-03-04/stops").ok(), "cell")).containsExactly("35011", "SW1A");

        settings("").ok();
        assertThat(cells()).hasSize(62).contains("SW1A 1AA").doesNotContain("35010");
    }

    @Test
    void aDriverLongUnseenIsNamedAndGetsNeitherACoreNorACover() {
        api.csv("PUT", path + "/drivers", "id,name\na0,Old Van\nd1,First Van\nd2,\nnew,")
                .ok();
        JsonNode receipt = history("""
                2024-12-01,a,52.6,13.4,North,a0
                2025-03-03,a,52.6,13.4,North,d1
                2025-03-03,b,52.4,13.4,South,d2
                2025-03-04,a,52.6,13.4,North,d1
                2025-03-04,b,52.4,13.4,South,d2
                2025-03-04,c,52.5,13.6,East,
                """);
        assertThat(warning(receipt, "drivers-long-unseen")).contains("1 (\"Old Van\", last on 2024-12-01)");

        JsonNode three = api.result(path + "/designs", json("{'coreAreas': 3, 'flexZoneShare': 0, 'activate': false}"));
        assertThat(each(three.get("coreAreas"), "driver")).containsExactlyInAnyOrder("d1", "d2", "new");
        api.result(
                path + "/designs",
                json(
                        "{'coreAreas': 2, 'fixedCells': [{'cell': 'North', 'driver': 'd1'}, {'cell': 'South', 'driver': 'd2'}]}"));
        api.csv("PUT", path + "/days/2025-03-05/stops", "id,lat,lon,cell\na,52.6,13.4,North\nb,52.4,13.4,South")
                .ok();
        JsonNode plan = api.result(
                path + "/days/2025-03-05/plans",
                json("{'policy': 'core', 'iterations': 100, 'absentDrivers': ['d1']}"));
        assertThat(each(plan.get("covers"), "driver")).containsExactly("new");

        assertThat(history("2025-03-06,a,52.6,13.4,North,a0").get("warnings")).isEmpty();
        api.delete(path + "/days/2025-03-06").ok();
        assertThat(warning(history("2024-11-01,a,52.6,13.4,North,a0"), "drivers-long-unseen"))
                .contains("2024-12-01");

        api.csv("PUT", path + "/drivers", "id\nd2").ok();
        assertThat(api.get(path + "/designs/active/health").ok().get("findings").toString())
                .contains("First Van");
    }

    private JsonNode history(String rows) {
        return api.csv("POST", path + "/history", HEADER + rows).ok();
    }

    private List<String> cells() {
        return each(api.get(path + "/cells").ok(), "id");
    }

    private static String warning(JsonNode receipt, String code) {
        assertThat(each(receipt.get("warnings"), "code")).contains(code);
        return each(receipt.get("warnings"), "message")
                .get(each(receipt.get("warnings"), "code").indexOf(code));
    }
}
