package org.territorydispatch.geocoders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.geocoders.Match.Precision;
import org.territorydispatch.geocoders.MockGeocoder.Kind;
import org.territorydispatch.platform.SetupException;

class GeocoderTest {
    private static final Point DEPOT = new Point(52.52, 13.405);

    @Test
    void eitherKindIsFoundFromItsRootOrItsSearchPath() throws Exception {
        for (Kind kind : Kind.values()) {
            try (var mock = new MockGeocoder(kind)) {
                mock.knows("1 Elm", 52.5, 13.4, "house")
                        .knows("Elm", 52.51, 13.4, "street")
                        .knows("Town", 52.53, 13.4, "city")
                        .knows("Land", 52.5, 13.4, "state")
                        .knows("2 Far", 48.1, 11.6, "house");
                for (String ending : List.of("", "/", kind.path, kind.path + "/")) {
                    var geocoder = new Geocoder(mock.url() + ending);
                    assertThat(find(geocoder, "1 Elm")).contains(new Match(new Point(52.5, 13.4), Precision.HOUSE));
                    assertThat(find(geocoder, "Elm").map(Match::precision)).contains(Precision.STREET);
                    assertThat(find(geocoder, "Town").map(Match::precision)).contains(Precision.AREA);
                    assertThat(find(geocoder, "Land")).isEmpty();
                    assertThat(find(geocoder, "2 Far")).isEmpty();
                    assertThat(find(geocoder, "Nowhere")).isEmpty();
                }
            }
        }
    }

    @Test
    void anotherHouseOfTheStreetIsOnlyTheStreet() throws Exception {
        try (var mock = new MockGeocoder(Kind.PHOTON).knows("Elm 120", 52.5, 13.4, "house", "12")) {
            assertThat(find(new Geocoder(mock.url()), "Elm 120").map(Match::precision))
                    .contains(Precision.STREET);
        }
    }

    @Test
    void anAddressStaysTextAndTheBoxStaysOnTheGlobe() throws Exception {
        for (Kind kind : Kind.values()) {
            try (var mock = new MockGeocoder(kind).knows("1 Quay", -16.8, -179.99, "house")) {
                var geocoder = new Geocoder(mock.url());
                find(geocoder, "Müller & Söhne #4 + 50%&city=x?\r\n[pub]");
                assertThat(mock.asked).containsExactly("Müller & Söhne #4 + 50%&city=x?,  pub ");
                assertThat(geocoder.find("1 Quay", new Point(-16.8, 179.99), 100))
                        .isPresent();
                assertThat(geocoder.find("1 Quay", new Point(89.9, 0), 100)).isEmpty();
            }
        }
    }

    @Test
    void aBusyServerIsTriedThreeTimesAndItsPauseIsKept() throws Exception {
        try (var mock = new MockGeocoder(Kind.PHOTON).knows("1 Elm", 52.5, 13.4, "house")) {
            var geocoder = new Geocoder(mock.url());
            mock.status = address -> mock.asked.size() < 3 ? 503 : 200;
            assertThat(find(geocoder, "1 Elm")).isPresent();
            mock.status = address -> 400;
            assertThat(find(geocoder, "1 Elm")).isEmpty();
            mock.status = address -> 500;
            assertThatThrownBy(() -> find(geocoder, "1 Elm")).hasMessage("answered HTTP 500");
            assertThat(mock.asked).hasSize(7);

            mock.status = address -> 429;
            mock.retryAfter = "600";
            assertThatThrownBy(() -> find(geocoder, "1 Elm")).hasMessageContaining("pause");
            assertThatThrownBy(() -> find(geocoder, "2 Elm")).hasMessageContaining("pause");
            assertThat(mock.asked).hasSize(8);
        }
    }

    @Test
    void aSilentOrForeignServerIsAFailureNotAMiss() throws Exception {
        try (var mock = new MockGeocoder(Kind.NOMINATIM)) {
            assertThatThrownBy(() -> find(new Geocoder(mock.url() + "/other"), "1 Elm"))
                    .hasMessageContaining("HTTP 404");
            var gate = new Semaphore(0);
            mock.status = address -> {
                gate.acquireUninterruptibly();
                return 200;
            };
            var client = new GeocoderClient(URI.create(mock.url() + "/search"), Duration.ofMillis(100));
            assertThatThrownBy(() -> client.find("1 Elm", new SearchArea(DEPOT, 50)))
                    .hasMessageContaining("did not answer");
            gate.release();
        }
    }

    @Test
    void aWrongSettingStopsTheStartWithoutShowingIt() {
        assertThat(new Geocoder(" ").isSet()).isFalse();
        for (String url : List.of(
                "localhost:2322", "http://me:secret@localhost", "http://localhost/api?key=secret", "http://a b")) {
            assertThatThrownBy(() -> new Geocoder(url))
                    .isInstanceOf(SetupException.class)
                    .hasMessageNotContaining("secret");
        }
    }

    private static Optional<Match> find(Geocoder geocoder, String address) throws GeocoderFailure {
        return geocoder.find(address, DEPOT, 100);
    }
}
