package org.territorydispatch.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;

/** The service as it runs with no keys. */
class GuardsTest extends ServiceTest {
    private static final String DEPOT = "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}";

    @Test
    void aWebPageFromElsewhereCannotDriveIt() throws IOException {
        assertThat(raw("GET /api/v1/jobs", "Host: elsewhere.example")).contains(" 403", "is foreign");
        assertThat(raw("GET /api/v1/jobs", "Host: 127.0.0.1.elsewhere.example")).contains(" 403");
        assertThat(raw("GET /api/v1/jobs", "Host: localhost:9000")).startsWith("HTTP/1.1 200");
        api.with("Origin", "https://elsewhere.example").get("/jobs").problem(403, "Origin");
        api.with("Origin", "null").get("/jobs").problem(403, "Origin");
        api.with("Origin", api.url()).get("/jobs").ok();
    }

    @Test
    void itListensBeyondLoopbackOnlyWithKeys() {
        SecurityConfiguration.requireLoopback("SERVER_ADDRESS", "::1");
        for (String address : List.of("", "0.0.0.0", "::")) {
            assertThatThrownBy(() -> SecurityConfiguration.requireLoopback("SERVER_ADDRESS", address))
                    .hasMessageContaining("no API key");
        }
    }

    @Test
    void everyErrorIsAProblemDocument() throws IOException {
        api.with("Accept", "text/html").get("/nothing").problem(404, "/api/v1/nothing");
        assertThat(api.put("/jobs", "{}").problem(405)).isNotNull();
        api.with("Accept", "image/png").get("/jobs").problem(406);
        api.get("/jobs?size=0").problem(422, "size");
        api.get("/jobs?page=x").problem(422, "page: \"x\" is not a whole number");
        api.get("/jobs?kind=%00").problem(422, "NUL");
        api.get("/jobs/x?wait=NaN").problem(422, "wait");
        api.get("/jobs/a%2Fb%25%5C%3B%20%C3%AB").problem(404, "\"a/b%\\; ë\"");
        api.put("/depots/" + newDepotId(), "").problem(400, "body");
        for (String target : List.of(
                "/api/v1/jobs/a|b",
                "/api/v1/jobs/%00",
                "/api/v1/jobs/%zz",
                "/api/v1/jobs?kind=%zz",
                "/app/../api/v1/jobs")) {
            assertThat(raw("GET " + target, "Host: localhost")).as(target).contains(" 400", "application/problem+json");
        }
    }

    @Test
    void jsonIsReadWhateverCurlCallsItAndWrittenWhateverABrowserPrefers() {
        String depot = "/depots/" + newDepotId();
        api.send("PUT", depot, "application/x-www-form-urlencoded", DEPOT.getBytes(StandardCharsets.UTF_8))
                .ok();
        api.send("PUT", depot, null, DEPOT.getBytes(StandardCharsets.UTF_16)).ok();
        Response answer =
                api.with("Accept", "text/html,application/xml;q=0.9,*/*;q=0.8").get(depot);
        assertThat(answer.header("Content-Type")).isEqualTo("application/json");
        assertThat(answer.header("Content-Security-Policy"))
                .contains("script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(api.root("/swagger-ui/index.html").header("Content-Security-Policy"))
                .contains("script-src 'self';", "style-src 'self' 'unsafe-inline';");
    }

    @Test
    void everyAnswerHasTheSecurityHeadersWhateverItsMethod() throws IOException {
        for (String path : List.of(
                "/",
                "/index.html",
                "/app/main.js",
                "/driver/",
                "/driver/index.html",
                "/driver/route",
                "/swagger-ui.html",
                "/swagger-ui/index.html",
                "/actuator/health",
                "/api/v1/jobs",
                "/nothing",
                "/app/../index.html",
                "/%zz")) {
            for (String method : List.of("GET", "HEAD", "OPTIONS", "POST", "PUT", "DELETE", "TRACE", "BREW")) {
                List<String> head = raw(method + " " + path, "Host: localhost")
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .toList();
                assertThat(head)
                        .as("%s %s", method, path)
                        .containsOnlyOnce("X-Content-Type-Options: nosniff", "X-Frame-Options: DENY")
                        .anyMatch(line -> line.startsWith("Content-Security-Policy: default-src 'self';"))
                        .anyMatch(line -> line.startsWith("Referrer-Policy: "))
                        .anyMatch(line -> line.startsWith("Cache-Control: "));
            }
        }
        assertThat(raw("HEAD /driver/", "Host: localhost"))
                .startsWith("HTTP/1.1 200")
                .contains("Referrer-Policy: no-referrer", "no-store");
    }

    @Test
    void onlyTheTileServerIsAddedToThePolicy() {
        assertThat(SecurityConfiguration.contentSecurityPolicy("https://{s}.tiles.example:8443/{z}/{x}/{y}.png?key=1"))
                .contains("img-src 'self' data: https://*.tiles.example:8443;");
        assertThat(SecurityConfiguration.contentSecurityPolicy("/tiles/{z}/{x}/{y}.png"))
                .contains("img-src 'self' data:;");
    }

    /** What the JDK's client refuses to send. */
    private String raw(String requestLine, String header) throws IOException {
        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(api.url()).getPort())) {
            socket.getOutputStream()
                    .write("%s HTTP/1.1\r\n%s\r\nConnection: close\r\n\r\n"
                            .formatted(requestLine, header)
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
