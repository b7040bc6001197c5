package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.SetupException;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

class StopDetailsTest extends DemandTestBase {
    @Autowired
    DetailsRetention retention;

    @Autowired
    JdbcTemplate jdbc;

    @Autowired
    TransactionTemplate transactions;

    @Test
    void detailsComeBackAsSentAndChangeTheTagButNoPlan() {
        String bare = put(json("[{'id': 'a', 'lat': 52.5, 'lon': 13.4}]")).header("ETag");
        assertThat(stops().get(0).propertyNames()).doesNotContain("name", "extra", "geocode");
        long version = days.version(id, DAY);

        String note = "Say \"hi\",\n\\.\n\\N'); 🚚";
        Response answer = put(List.of(Map.of(
                "id", "a", "lat", 52.5, "lon", 13.4, "phone", "007", "note", note, "extra", Map.of("réf", "=1+1"))));
        assertThat(answer.expect(200).header("ETag")).isNotEqualTo(bare);
        assertThat(days.details(id, DAY))
                .containsExactly(Map.entry("a", new StopDetails(null, null, "007", note, Map.of("réf", "=1+1"))));
        assertThat(days.version(id, DAY)).isEqualTo(version);
    }

    @Test
    void mergedParcelsKeepEachDifferentValue() {
        postHistory("date,id,lat,lon,name,note\n"
                        + String.join(
                                "",
                                List.of("Anna,", "Ann,Ring", "Anna,Ring").stream()
                                        .map(row -> DAY + ",a,52.5,13.4," + row + "\n")
                                        .toList()))
                .ok();
        assertThat(days.details(id, DAY)).containsValue(new StopDetails("Anna; Ann", null, null, "Ring", Map.of()));
    }

    @Test
    void whatManyParcelsMakeCanBeSentBack() {
        Response answer = put(IntStream.range(0, 300)
                .mapToObj(n -> Map.of(
                        "id",
                        "a",
                        "lat",
                        52.5,
                        "lon",
                        13.4,
                        "name",
                        "🚚🚚 " + n,
                        "extra",
                        Map.of("order", "No. " + n, "key" + n, "x")))
                .toList());
        assertThat(warnings(answer)).containsExactly("parcels-merged", "details-cut");
        JsonNode read = stops();
        assertThat(read.get(0).get("name").asString())
                .startsWith("🚚🚚 0; 🚚🚚 1; ")
                .endsWith("…");
        assertThat(read.get(0).get("extra")).hasSize(StopDetails.MOST_EXTRA_KEYS);
        put(read).ok();
        assertThat(stops()).isEqualTo(read);
    }

    @Test
    void aDaysDetailsHaveALimit() {
        var merger = new ParcelMerger(depot(), Limits.DEFAULTS.with(Limit.DETAIL_CHARACTERS_PER_DAY, 10));
        merger.add(parcel("a"));
        merger.add(parcel("a"));
        merger.endDay();
        merger.add(parcel("b"));
        assertThatThrownBy(() -> merger.add(parcel("c")))
                .hasMessageContaining("DISPATCH_LIMITS_DETAIL_CHARACTERS_PER_DAY");
    }

    @Test
    void neitherAStopNorAFailedCopyShowsDetails() {
        assertThat(parcel("a").toString()).doesNotContain("Secret");
        var copy = new CopyWriter(jdbc, "stop", "name");
        copy.field("Secret").endRow();
        assertThatThrownBy(copy::flush)
                .hasMessageContaining("not-null")
                .satisfies(
                        failure -> assertThat(Throwables.getStackTrace(failure)).doesNotContain("Secret"));
    }

    @Test
    void oldDetailsAreErasedFromStopsAndPlansButTheAddressStays() {
        settings("'timeZone': 'Europe/Berlin'").ok();
        api.csv("PUT", path + "/drivers", "id\nd1\n").ok();
        // A year that no other test has days in, since the sweep covers every depot.
        String day = path + "/days/1971-01-04";
        api.put(
                        day + "/stops",
                        json(
                                "[{'lat': 52.5, 'lon': 13.4, 'name': 'Secret', 'phone': 'Secret', 'note': 'Secret', 'extra': {'k': 'Secret'}, 'address': '1 Elm Road'}]"))
                .ok();
        String plan = path + "/plans/"
                + api.result(day + "/plans", json("{'iterations': 10}"))
                        .get("id")
                        .asString();

        retention.eraseDaysEndedBy(Instant.parse("1971-01-04T22:59:00Z"));
        assertThat(api.get(plan).text()).contains("Secret");
        retention.eraseDaysEndedBy(Instant.parse("1971-01-04T23:00:00Z"));
        for (String read : List.of(day + "/stops", plan)) {
            assertThat(api.get(read).text()).contains("1 Elm Road").doesNotContain("Secret");
        }
        api.post(plan + "/commit").ok();
    }

    @Test
    void aRetentionThatMayBeAMistakeStopsTheStart() {
        for (String setting : List.of("-1d", "3m", "soon", "9999999d")) {
            assertThatThrownBy(() -> new DetailsRetention(jdbc, transactions, setting))
                    .as(setting)
                    .isInstanceOf(SetupException.class);
        }
    }

    private Response put(Object stops) {
        return api.put(path + "/days/" + DAY + "/stops", stops);
    }

    private static Parcel parcel(String id) {
        var row = new StopRow(
                id, null, StopRow.Membership.naming(null), null, 1, null, null, 0, StopRow.Delivery.UNKNOWN);
        return new Parcel(DAY, "row 2", row.with(new StopDetails("Secret", null, null, null, Map.of())));
    }
}
