package org.territorydispatch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A client for a service on loopback. A path is taken from {@code /api/v1} unless it starts with that or {@code /driver/}, or goes
 * through {@link #root}. A body is JSON text, or any object to be written as JSON.
 */
public final class Api {
    static final String PHONE = "/driver/";
    private static final String PREFIX = "/api/v1";
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final int port;
    private final Map<String, String> headers;

    public Api(int port) {
        this(port, Map.of());
    }

    private Api(int port, Map<String, String> headers) {
        this.port = port;
        this.headers = headers;
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    /** A client that also sends this header. */
    public Api with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(port, more);
    }

    public Response get(String path) {
        return send("GET", path, null, null);
    }

    /** A GET outside the API, such as {@code /actuator/health}. */
    public Response root(String path) {
        return exchange("GET", path, null, BodyPublishers.noBody());
    }

    public Response put(String path, Object body) {
        return send("PUT", path, "application/json", bytes(body));
    }

    public Response post(String path, Object body) {
        return send("POST", path, "application/json", bytes(body));
    }

    public Response post(String path) {
        return send("POST", path, null, null);
    }

    public Response delete(String path) {
        return send("DELETE", path, null, null);
    }

    public Response csv(String method, String path, String table) {
        return send(method, path, "text/csv", bytes(table));
    }

    public Response send(String method, String path, String contentType, byte[] body) {
        return exchange(
                method,
                path.startsWith(PREFIX) || path.startsWith(PHONE) ? path : PREFIX + path,
                contentType,
                body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
    }

    /** Streams a body too large to hold. */
    public Response upload(String method, String path, String contentType, Path file) throws IOException {
        return exchange(method, PREFIX + path, contentType, BodyPublishers.ofFile(file));
    }

    /** Starts a job, and gives the job once it has ended, however it ended. */
    public JsonNode job(String path, Object body) {
        return await(post(path, body).expect(202).json());
    }

    public JsonNode await(JsonNode job) {
        return get("/jobs/" + job.get("id").asString() + "?wait=100").ok();
    }

    /** Runs a job that must succeed, and fetches its result. */
    public JsonNode result(String path, Object body) {
        JsonNode job = job(path, body);
        assertThat(job.get("status").asString()).as("%s", job).isEqualTo("succeeded");
        return get(job.get("result").asString()).ok();
    }

    private Response exchange(String method, String path, String contentType, HttpRequest.BodyPublisher body) {
        var request = HttpRequest.newBuilder(URI.create(url() + path))
                .timeout(Duration.ofMinutes(5))
                .method(method, body);
        headers.forEach(request::header);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Response(method + " " + path, response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + path, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static byte[] bytes(Object body) {
        return body instanceof String text
                ? text.getBytes(StandardCharsets.UTF_8)
                : JsonMapper.shared().writeValueAsBytes(body);
    }
}
