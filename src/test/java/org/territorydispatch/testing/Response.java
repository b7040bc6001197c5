package org.territorydispatch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP answer, read whole. */
public record Response(String request, int status, HttpHeaders headers, byte[] bytes) {
    public String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes);
    }

    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    /** Asserts the status. */
    public Response expect(int expected) {
        assertThat(status).as("%s", this).isEqualTo(expected);
        return this;
    }

    /** Asserts success, and gives the JSON body. */
    public JsonNode ok() {
        assertThat(status).as("%s", this).isBetween(200, 299);
        return json();
    }

    /** Asserts a problem document of this status that mentions each of the phrases, and gives it. */
    public JsonNode problem(int expected, String... phrases) {
        assertThat(expect(expected).header("Content-Type")).startsWith("application/problem+json");
        JsonNode problem = json();
        var said = new StringBuilder(problem.get("detail").asString());
        problem.path("errors")
                .forEach(error -> said.append('\n')
                        .append(error.get("where").asString())
                        .append(": ")
                        .append(error.get("message").asString()));
        for (String phrase : phrases) {
            assertThat(said).contains(phrase);
        }
        return problem;
    }

    @Override
    public String toString() {
        String text = text();
        return "%s answered %d: %s".formatted(request, status, text.substring(0, Math.min(800, text.length())));
    }
}
