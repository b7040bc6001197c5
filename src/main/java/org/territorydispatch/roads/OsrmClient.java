package org.territorydispatch.roads;

import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Problem;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Requests to the operator's OSRM server, with a time-out and a few tries. Users are never shown its address. */
final class OsrmClient {
    /** With these, a request line stays under the 8,192 bytes that every server accepts. */
    static final int MAX_COORDINATES = 250;

    private static final Logger LOG = LoggerFactory.getLogger(OsrmClient.class);
    private static final JsonMapper JSON = JsonMapper.shared();
    private static final int TRIES = 3;
    private static final long FIRST_PAUSE_MILLIS = 100;

    private final String base;
    private final Duration timeout;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    OsrmClient(URI base, Duration timeout) {
        this.base = base.toString().replaceAll("/+$", "");
        this.timeout = timeout;
    }

    /** The server's answer or its refusal, which the caller must tell apart. A refusal is not tried again. */
    OsrmReply get(String service, List<Point> places, String options) {
        String coordinates = places.stream()
                .map(place -> String.format(Locale.ROOT, "%.6f,%.6f", place.lon(), place.lat()))
                .collect(Collectors.joining(";"));
        var uri = URI.create(
                "%s/%s/v1/driving/%s?%s&generate_hints=false".formatted(base, service, coordinates, options));
        try {
            return tryRepeatedly(HttpRequest.newBuilder(uri).build());
        } catch (InterruptedException e) {
            throw Waiting.interrupted();
        }
    }

    /** The problem for a refusal that no other request would avoid. */
    static Problem refused(OsrmReply reply) {
        return failure("refused a request with %s (%s)"
                .formatted(Problem.quote(reply.code()), Problem.quote(reply.message())));
    }

    /** A part that every sound reply has. */
    static <T> T required(@Nullable T part, String name) {
        if (part == null) {
            throw failure("sent a reply without its " + name);
        }
        return part;
    }

    static <T> List<T> required(@Nullable List<T> list, int size, String name) {
        List<T> present = required(list, name);
        if (present.size() != size) {
            throw failure("sent %d %s where %d were asked for".formatted(present.size(), name, size));
        }
        return present;
    }

    static Problem failure(String what) {
        return Problem.unavailable("The OSRM server " + what + ", so there are no road times. Have the operator check"
                + " the server at DISPATCH_OSRM_URL, or choose another travel.model.");
    }

    private OsrmReply tryRepeatedly(HttpRequest request) throws InterruptedException {
        for (int attempt = 1; ; attempt++) {
            String fault;
            // The request's own time-out ends with the headers; this one covers the body too.
            var exchange = http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
            try {
                HttpResponse<byte[]> response = exchange.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
                if (response.statusCode() < 500 && response.statusCode() != 429) {
                    return read(response);
                }
                fault = "answered HTTP " + response.statusCode();
            } catch (TimeoutException e) {
                fault = "did not answer within %s s".formatted(timeout.toMillis() / 1000.0);
            } catch (ExecutionException e) {
                fault = e.getCause() instanceof ConnectException ? "could not be reached" : "broke off its answer";
            } finally {
                exchange.cancel(true);
            }
            LOG.warn("The OSRM server at {} {} on try {} of {}", base, fault, attempt, TRIES);
            if (attempt == TRIES) {
                throw failure("%s in %d tries".formatted(fault, TRIES));
            }
            Thread.sleep(FIRST_PAUSE_MILLIS * attempt * attempt * attempt);
        }
    }

    private static OsrmReply read(HttpResponse<byte[]> response) {
        String foreign = "answered HTTP %d with something that is no OSRM reply".formatted(response.statusCode());
        try {
            OsrmReply reply = JSON.readValue(response.body(), OsrmReply.class);
            if (reply == null || reply.code() == null) {
                throw failure(foreign);
            }
            return reply;
        } catch (JacksonException e) {
            throw failure(foreign);
        }
    }
}
