package org.territorydispatch.geocoders;

import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** Requests to one server, whose kind is learned from its first sound answer. No redirect is followed. */
final class GeocoderClient {
    private static final String USER_AGENT = "territory-dispatch (parcel route planning)";
    private static final int TRIES = 3;
    private static final int RESULTS = 5;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);

    private final String base;
    private final List<GeocoderApi> candidates;
    private final Duration timeout;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private volatile @Nullable GeocoderApi known;
    private volatile Instant quietUntil = Instant.MIN;

    /** @param url the server's root, or its search path, which then tells its kind */
    GeocoderClient(URI url, Duration timeout) {
        String given = url.toString().replaceAll("/+$", "");
        String path = URI.create(given).getPath();
        List<GeocoderApi> named = Arrays.stream(GeocoderApi.values())
                .filter(api -> path.endsWith(api.path))
                .toList();
        base = named.isEmpty() ? given : given.substring(0, given.lastIndexOf('/'));
        candidates = named.isEmpty() ? List.of(GeocoderApi.values()) : named;
        this.timeout = timeout;
    }

    Optional<Match> find(String address, SearchArea area) throws GeocoderFailure {
        GeocoderApi sure = known;
        int status = 0;
        for (GeocoderApi api : sure == null ? candidates : List.of(sure)) {
            HttpResponse<byte[]> response = get(uri(api, address, area));
            status = response.statusCode();
            JsonNode results = api.results(status == 200 ? json(response.body()) : MissingNode.getInstance());
            if (results.isArray()) {
                known = api;
                return results.valueStream()
                        .flatMap(result -> api.read(result, address).stream())
                        .filter(match -> area.contains(match.place()))
                        .findFirst();
            }
        }
        if (sure != null && (status == 400 || status == 414)) {
            // The server has answered other requests of this form, so it is this address that it refuses.
            return Optional.empty();
        }
        known = null;
        throw new GeocoderFailure("answered HTTP %d, and neither as Photon nor as Nominatim would".formatted(status));
    }

    private URI uri(GeocoderApi api, String address, SearchArea area) {
        // Nominatim reads square brackets as a search for a kind of place.
        String line = address.strip().replaceAll("\\R+", ", ").replaceAll("[\\p{Cc}\\[\\]]", " ");
        String text = URLEncoder.encode(line, StandardCharsets.UTF_8).replace("+", "%20");
        return URI.create(base + api.path + "?q=" + text + "&limit=" + RESULTS + "&" + api.options(area));
    }

    /** Tries again while the server says that it is busy or has failed. */
    private HttpResponse<byte[]> get(URI uri) throws GeocoderFailure {
        var request =
                HttpRequest.newBuilder(uri).header("User-Agent", USER_AGENT).build();
        try {
            for (int attempt = 1; ; attempt++) {
                keepQuiet();
                HttpResponse<byte[]> response = exchange(request);
                if (response.statusCode() < 500 && response.statusCode() != 429) {
                    return response;
                }
                quietUntil = Instant.now().plus(retryAfter(response).orElse(FIRST_PAUSE.multipliedBy(attempt)));
                if (attempt == TRIES) {
                    throw new GeocoderFailure("answered HTTP " + response.statusCode());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while waiting for the geocoder");
        }
    }

    private void keepQuiet() throws InterruptedException, GeocoderFailure {
        Instant now = Instant.now();
        Instant until = quietUntil;
        if (until.isAfter(now.plus(timeout))) {
            throw new GeocoderFailure("has asked for a pause until " + until);
        }
        if (until.isAfter(now)) {
            Thread.sleep(Duration.between(now, until).toMillis() + 1);
        }
    }

    private HttpResponse<byte[]> exchange(HttpRequest request) throws InterruptedException, GeocoderFailure {
        var answer = http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw new GeocoderFailure(
                    e.getCause() instanceof ConnectException ? "could not be reached" : "broke off its answer");
        } catch (TimeoutException e) {
            throw new GeocoderFailure("did not answer within %d ms".formatted(timeout.toMillis()));
        } finally {
            answer.cancel(true);
        }
    }

    private static Optional<Duration> retryAfter(HttpResponse<?> response) {
        return response.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,5}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)));
    }

    private static JsonNode json(byte[] body) {
        try {
            return JsonMapper.shared().readTree(body);
        } catch (JacksonException e) {
            return MissingNode.getInstance();
        }
    }
}
