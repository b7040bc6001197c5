package org.territorydispatch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.territorydispatch.engine.fitting.ScannedDepot;
import tools.jackson.databind.JsonNode;

/** Follows the OpenAPI document's examples in a depot of its own, carrying ids forward as a reader would. */
public final class Story {
    private static final Pattern RESOURCE = Pattern.compile("/([\\w-]+)/\\{id}");

    private final Api api;
    private final String depot;
    private final Schemas schemas;
    private final List<String> misfits = new ArrayList<>();
    private final Map<String, String> idByCollection = new HashMap<>();
    private Api phone;

    public Story(Api api, String depot, Schemas schemas) {
        this.schemas = schemas;
        this.api = api;
        this.depot = depot;
    }

    /** Sends the example that Swagger UI shows first. */
    public Response follow(Route route) {
        return follow(route, route.examples().stream().findFirst().orElse(null));
    }

    /** Sends one example. A job is told to finish, so as not to wait out its time limit, and must succeed. */
    public Response follow(Route route, Route.Body body) {
        if (route.path().endsWith("/merge")) {
            addLookAlikes();
        }
        if (route.method().equals("POST") && route.path().endsWith("/time-fits")) {
            addScans();
        }
        Response answer = client(route)
                .send(
                        route.method(),
                        address(route, examples(route)),
                        body == null ? null : body.type(),
                        body == null ? null : text(body).getBytes(StandardCharsets.UTF_8));
        misfits.addAll(schemas.faults(route, answer));
        if (answer.status() == 201 && answer.header("Location") != null) {
            remember(answer.header("Location"));
        } else if (answer.status() == 201 && answer.json().has("id")) {
            remember(route.path() + "/" + answer.json().get("id").asString());
        } else if (answer.status() == 200 && route.path().endsWith("/plans/evaluate")) {
            remember("plans/" + answer.json().get("id").asString());
        }
        if (answer.status() == 202) {
            String id = answer.json().get("id").asString();
            idByCollection.put("jobs", id);
            api.post("/jobs/" + id + "/finish");
            JsonNode job = api.await(answer.json());
            assertThat(job.get("status").asString()).as("%s: %s", route, job).isEqualTo("succeeded");
            remember(job.get("result").asString());
            api.get(job.get("result").asString()).ok();
        }
        return answer;
    }

    /** The phone's routes need a link that has not run out, so they get a depot whose day is today. */
    Api client(Route route) {
        if (!route.path().startsWith(Api.PHONE)) {
            return api;
        }
        if (phone == null) {
            var today = new Today(api, depot + "-today");
            phone = today.phone(today.link("d1"));
        }
        return phone;
    }

    void deleteDepots() {
        api.delete("/depots/" + depot);
        api.delete("/depots/" + depot + "-today");
    }

    /** A merge mends untidy data, which no other example leaves behind. */
    private void addLookAlikes() {
        api.csv("POST", "/depots/" + depot + "/history", """
                        date,lat,lon,cell,driver
                        2025-02-24,52.541,13.362,A1,d1
                        2025-02-24,52.542,13.363,a1,D1
                        """).ok();
    }

    /** A time fit needs weeks of scans, which would not fit into an example. */
    private void addScans() {
        api.csv("POST", "/depots/" + depot + "/history", new ScannedDepot(3, Set.of(), 0, 1).csv(true))
                .ok();
    }

    private void remember(String path) {
        String[] parts = path.split("/");
        idByCollection.put(parts[parts.length - 2], parts[parts.length - 1]);
    }

    /** Where the answers so far did not fit their schemas. */
    public List<String> misfits() {
        return misfits;
    }

    public String text(Route.Body body) {
        return body.text().replace("\"north\"", '"' + depot + '"');
    }

    /** The values that Swagger UI fills in, by parameter name, with the id of the latest result where one is asked for. */
    public Map<String, String> examples(Route route) {
        Map<String, String> values = new TreeMap<>();
        for (JsonNode parameter : route.operation().path("parameters")) {
            JsonNode example = parameter.has("example") ? parameter.get("example") : parameter.at("/schema/example");
            if (!example.isMissingNode() && !parameter.get("in").asString().equals("header")) {
                values.put(
                        parameter.get("name").asString(),
                        example.asString().equals("north") ? depot : example.asString());
            }
        }
        // A job is told to finish, which a wait for its end would hold up.
        if (!route.method().equals("GET")) {
            values.remove("wait");
        }
        Matcher resource = RESOURCE.matcher(route.path());
        if (resource.find()) {
            values.putIfAbsent("id", idByCollection.getOrDefault(resource.group(1), "unknown"));
        }
        return values;
    }

    /** Values go into the path where it names them, and otherwise into the query. */
    public static String address(Route route, Map<String, String> values) {
        String path = route.path();
        var query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (var value : values.entrySet()) {
            String encoded =
                    URLEncoder.encode(value.getValue(), StandardCharsets.UTF_8).replace("+", "%20");
            if (path.contains("{" + value.getKey() + "}")) {
                path = path.replace("{" + value.getKey() + "}", encoded);
            } else {
                query.add(value.getKey() + "=" + encoded);
            }
        }
        return path + query;
    }
}
