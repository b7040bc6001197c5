package org.territorydispatch.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.platform.Problem;

class OsrmTest {
    private static final TravelSettings OSRM = new TravelSettings(TravelSource.OSRM, 30, 1.3);

    private final SplittableRandom random = new SplittableRandom(1);
    private MockOsrm server;
    private Duration timeout = Duration.ofSeconds(30);

    @BeforeEach
    void startServer() throws IOException {
        server = new MockOsrm();
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 101, 260})
    void aMatrixIsExactAndNoRequestPassesALimit(int size) {
        List<Point> places = mainland(size);
        assertExact(between(places), places);
        assertThat(server.refusals).isEmpty();
    }

    @Test
    void aLargeDayAsksForLittleAndSettlesTheRest() {
        List<Point> places = mainland(1_300);
        Travel travel = between(places);
        assertThat(server.requests.get()).as("the whole matrix takes 169").isLessThan(110);
        int[] path = random.ints(200, 0, 30).map(place -> 40 * place).toArray();
        assertThat(travel.settle(List.of(path))).isTrue();
        IntStream.range(1, path.length).forEach(at -> assertExact(travel, places, path[at - 1], path[at]));
        assertThat(server.refusals).isEmpty();
    }

    @Test
    void aServerWithLowerLimitsGetsSmallerRequests() {
        server.maxTableSize = 10;
        server.maxRouteSize = 10;
        List<Point> places = mainland(30);
        assertExact(between(places), places);
        assertThat(roads().geometry(OSRM, places)).hasSize(59).containsSubsequence(places);
    }

    @Test
    void coordinatesArePlainDecimalsInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            List<Point> places = List.of(new Point(0.0005, -0.0005), new Point(0, 0.25));
            assertExact(between(places), places);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.POSITIVE_INFINITY, 1_000})
    void nullCellsAndFarSnapsAreMissingLegsNeverZero(double serversOwnRadius) {
        server.radiusMetres = serversOwnRadius;
        List<Point> mainland = mainland(5);
        List<Point> places = new ArrayList<>(mainland);
        places.addAll(List.of(MockOsrm.ISLAND, MockOsrm.SEA, MockOsrm.ISLET));
        Travel travel = between(places);
        assertExact(travel, mainland);
        for (int place = 5; place < 8; place++) {
            assertThat(travel.minutes(0, place)).isInfinite();
            assertThat(travel.kilometres(place, 1)).isInfinite();
        }
        assertThatThrownBy(() -> between(List.of(MockOsrm.SEA, places.get(0)))).hasMessageContaining("The depot at");
    }

    @Test
    void placesOnAnIsletSnapTheSameWayInEveryRequest() {
        List<Point> places = List.of(new Point(0, 0), MockOsrm.ISLET, new Point(0.01, 2));
        var amongIslanders = new Block(new int[] {1}, new int[] {2});
        source().locate(places, Progress.NONE).fill(List.of(amongIslanders), Progress.NONE);
        assertThat(amongIslanders.minutes(0, 0)).isInfinite();
    }

    @Test
    void aLongRouteIsDrawnInPartsAndALegWithoutARoadIsStraight() {
        List<Point> places = new ArrayList<>(mainland(600));
        assertThat(roads().geometry(OSRM, places)).hasSize(1_199).containsSubsequence(places);
        assertThat(server.refusals).isEmpty();

        List<Point> broken = List.of(places.get(0), places.get(1), MockOsrm.ISLAND, places.get(2), MockOsrm.SEA);
        var corner = new Point(places.get(0).lat(), places.get(1).lon());
        assertThat(roads().geometry(OSRM, broken))
                .containsExactly(places.get(0), corner, places.get(1), MockOsrm.ISLAND, places.get(2), MockOsrm.SEA);
    }

    @Test
    void aPassingFaultOrAClosedConnectionIsTriedAgain() {
        server.faults.add(MockOsrm.answer(500, "{\"code\":\"InternalError\"}"));
        server.faults.add(HttpExchange::close);
        List<Point> places = mainland(3);
        assertExact(between(places), places);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            503 | <html>Busy</html>                | 3 | answered HTTP 503 in 3 tries
            400 | {"code":"InvalidQuery"}          | 1 | refused a request with "InvalidQuery"
            200 | <html>Welcome</html>             | 1 | no OSRM reply
            404 | {"error":"Not found"}            | 1 | HTTP 404 with something that is no OSRM reply
            200 | {"code":"Ok"}                    | 1 | without its waypoints
            200 | {"code":"Ok","waypoints":[{}]}   | 1 | sent 1 waypoints where 2 were asked for
            """)
    void aBadAnswerFailsAfterBoundedTries(int status, String body, int tries, String message) {
        server.faults.addAll(Collections.nCopies(10, MockOsrm.answer(status, body)));
        assertThatThrownBy(() -> roads().geometry(OSRM, mainland(2)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(message);
        assertThat(server.requests).hasValue(tries);
    }

    @Test
    void aServerThatIsDownFailsTheMatrixAndKeepsItsAddressToItself() {
        var model = roads().travel(OSRM, Progress.NONE);
        server.close();
        assertThatThrownBy(() -> model.between(mainland(3)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("The OSRM server could not be reached")
                .hasMessageNotContaining("127.0.0.1");
    }

    @Test
    void aReplyThatStallsHalfwayTimesOut() {
        timeout = Duration.ofMillis(100);
        server.faults.addAll(Collections.nCopies(10, exchange -> exchange.sendResponseHeaders(200, 1_000)));
        assertThatThrownBy(() -> between(mainland(3))).hasMessageContaining("did not answer within 0.1 s in 3 tries");
    }

    @Test
    void aJobThatWaitsForTheServerCanBeCancelled() {
        server.faults.addAll(Collections.nCopies(10, exchange -> {}));
        var model = roads().travel(OSRM, share -> {
            if (server.requests.get() > 0) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> model.between(mainland(3))).isInstanceOf(CancellationException.class);
    }

    private OsrmSource source() {
        return new OsrmSource(new OsrmClient(server.address(), timeout), 500);
    }

    private Roads roads() {
        return new Roads(Map.of(TravelSource.OSRM, source()), 500);
    }

    private Travel between(List<Point> places) {
        return roads().travel(OSRM, Progress.NONE).between(places);
    }

    private List<Point> mainland(int count) {
        return Stream.generate(() ->
                        new Point(random.nextInt(-100_000, 100_000) / 1e6, random.nextInt(-100_000, 100_000) / 1e6))
                .limit(count)
                .toList();
    }

    private static void assertExact(Travel travel, List<Point> places) {
        for (int from = 0; from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                assertExact(travel, places, from, to);
            }
        }
    }

    private static void assertExact(Travel travel, List<Point> places, int from, int to) {
        Point start = places.get(from);
        Point end = places.get(to);
        assertThat(travel.minutes(from, to)).isCloseTo(MockOsrm.seconds(start, end) / 60, within(1e-4));
        assertThat(travel.kilometres(from, to)).isCloseTo(MockOsrm.metres(start, end) / 1000, within(1e-4));
    }
}
