package org.territorydispatch.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.ServiceTest;
import org.territorydispatch.testing.Today;
import tools.jackson.databind.JsonNode;

class LinksTest extends ServiceTest {
    private static final String ROUTE = "/driver/route";
    private static final String REPORTS = "/driver/reports";

    private Today today;
    private JsonNode link;
    private Api phone;

    @Autowired
    JdbcClient sql;

    @BeforeEach
    void makeALink() {
        today = new Today(api, newDepotId());
        link = today.link("d1");
        phone = today.phone(link);
    }

    @Test
    void aLinkReadsAndMarksItsOwnRouteAlone() {
        JsonNode route = phone.get(ROUTE).ok();
        assertThat(route.get("stops").findValuesAsString("id")).containsExactly("s1", "s2", "s3", "s4");
        assertThat(route.toString()).contains("Van 1", "Example Street 1").doesNotContain("invoice");

        phone.post(REPORTS, Map.of("id", "s1", "status", "delivered")).expect(204);
        String others = phone.post(REPORTS, Map.of("id", "s5", "status", "delivered"))
                .problem(404)
                .toString();
        assertThat(phone.post(REPORTS, Map.of("id", "s9", "status", "delivered"))
                        .problem(404)
                        .toString())
                .isEqualTo(others.replace("s5", "s9"));
        phone.post(REPORTS, Map.of("id", "s5", "status", "delivered", "driver", "d2"))
                .problem(422, "driver");
        assertThat(today.recorded("s1").get("status").asString()).isEqualTo("delivered");
        assertThat(today.recorded("s5").hasNonNull("status")).isFalse();

        String tomorrow = today.path + "/days/" + today.date.plusDays(1);
        Api early = today.phone(
                api.post(tomorrow + "/links", Map.of("driver", "d1")).ok());
        assertThat(early.get(ROUTE).ok().get("stops")).isEmpty();
        early.post(REPORTS, Map.of("id", "s2", "status", "delivered")).problem(404);
        assertThat(today.recorded("s2").hasNonNull("status")).isFalse();
    }

    @Test
    void theLatestTapCountsWhateverOrderTheyComeIn() {
        Instant tapped = Instant.now().minusSeconds(600).truncatedTo(ChronoUnit.SECONDS);
        var failed = Map.of("id", "s2", "status", "failed", "reason", "Nobody home", "servedAt", tapped);
        phone.post(REPORTS, failed).expect(204);
        phone.post(REPORTS, Map.of("id", "s2", "status", "delivered", "servedAt", tapped.plusSeconds(60)))
                .expect(204);
        phone.post(REPORTS, failed).expect(204);
        assertThat(today.recorded("s2").get("status").asString()).isEqualTo("delivered");
        assertThat(servedAt("s2")).isEqualTo(tapped.plusSeconds(60));

        phone.post(REPORTS, Map.of("id", "s3", "status", "delivered", "servedAt", "2999-01-01T00:00:00Z"))
                .expect(204);
        assertThat(servedAt("s3")).isBetween(tapped, Instant.now());
        for (Object time : List.of("1999-01-01T00:00:00Z", "-999999999-01-01T00:00:00Z", "noon", 1e18)) {
            phone.post(REPORTS, Map.of("id", "s4", "status", "delivered", "servedAt", time))
                    .problem(422, "servedAt");
        }
        phone.post(REPORTS, Map.of("id", "s4")).problem(422, "status");
    }

    @Test
    void theTokenIsShownOnceAndNeverStored() {
        String token = Today.token(link);
        assertThat(link.get("url").asString()).isEqualTo(api.url() + "/driver/#" + token);
        assertThat(token).hasSize(32).isNotEqualTo(Today.token(today.link("d1")));
        assertThat(link.get("warnings").findValuesAsString("code")).containsExactly("loopback-url");
        assertThat(sql.sql("select driver_link::text from driver_link")
                        .query(String.class)
                        .list())
                .isNotEmpty()
                .noneMatch(row -> row.contains(token));
        assertThat(api.get(today.day + "/links").ok())
                .hasSize(2)
                .noneMatch(listed -> listed.toString().contains(token));
        assertThat(api.root("/driver/").expect(200).header("Referrer-Policy")).isEqualTo("no-referrer");
        assertThat(phone.get(ROUTE).header("Cache-Control")).contains("no-store");

        api.get(ROUTE).problem(401, "dispatcher");
        api.with("Authorization", "Bearer " + token.substring(1))
                .post(REPORTS, "not even JSON")
                .problem(401, "incomplete");
    }

    @Test
    void linksAreRevokedOneByOneOrByDriverAndGoWithTheirDepot() {
        Api second = today.phone(today.link("d1"));
        Api colleague = today.phone(today.link("d2"));
        String id = link.get("id").asString();
        api.delete(today.path + "/days/" + today.date.plusDays(1) + "/links/" + id)
                .problem(404, "no link");
        api.delete(today.day + "/links/" + id).expect(204);
        phone.post(REPORTS, Map.of("id", "s1", "status", "delivered")).problem(410, "revoked");
        assertThat(today.recorded("s1").hasNonNull("status")).isFalse();
        second.get(ROUTE).ok();

        api.delete(today.day + "/links?driver=d1").expect(204);
        second.get(ROUTE).problem(410, "revoked");
        colleague.get(ROUTE).ok();
        api.delete(today.path).expect(204);
        colleague.get(ROUTE).problem(401);
    }

    @Test
    void aLinkRunsOutAtMidnightOrAfterTheNightShift() {
        String path = "/depots/" + newDepotId();
        api.put(path, Map.of("location", Map.of("lat", 52.52, "lon", 13.405), "timeZone", "Europe/Berlin"))
                .ok();
        api.put(path + "/drivers", "[{\"id\": \"d1\"}]").ok();
        String links = path + "/days/2025-03-03/links";
        JsonNode past = api.post(links, Map.of("driver", "d1")).ok();
        assertThat(past.get("expiresAt").asString()).isEqualTo("2025-03-03T23:00:00Z");
        assertThat(past.get("warnings").findValuesAsString("code")).contains("run-out");
        today.phone(past).get(ROUTE).problem(410, "2025-03-03", "run out");
        today.phone(past).post(REPORTS, Map.of("id", "s1", "status", "failed")).problem(410, "run out");

        api.put(
                        path + "/drivers",
                        "[{\"id\": \"d1\", \"shiftStart\": \"22:00\", \"shiftMinutes\": 480, \"maxOvertimeMinutes\": 0}]")
                .ok();
        assertThat(api.post(links, Map.of("driver", "d1")).ok().get("expiresAt").asString())
                .isEqualTo("2025-03-04T09:00:00Z");
        api.post(links, Map.of("driver", "d7")).problem(422, "\"d7\" is no driver");
        api.post(links, "{}").problem(422, "driver", "missing");
    }

    @Test
    void thePublicAddressLeadsTheLink() {
        assertThat(new PublicAddress("https://dispatch.example/vans/").linkWith("abc"))
                .isEqualTo("https://dispatch.example/vans/driver/#abc");
        assertThatThrownBy(() -> new PublicAddress("dispatch.example")).hasMessageContaining("DISPATCH_PUBLIC_URL");
    }

    private Instant servedAt(String stop) {
        return OffsetDateTime.parse(today.recorded(stop).get("servedAt").asString())
                .toInstant();
    }
}
