package org.territorydispatch.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Sends every route of the OpenAPI document mutated examples. Each seed has a depot of its own, set up by the sound
 * examples, and what the service accepts stays there, so that odd settings meet odd days and odd plans.
 */
public final class RouteFuzzer {
    private static final int JOB_WAIT_SECONDS = 60;
    private static final List<String> CONTENT_TYPES = List.of(
            "text/csv",
            "application/json",
            "multipart/form-data",
            "multipart/form-data; boundary=x",
            "text/csv; charset=none",
            "nonsense",
            "*/*");

    private final Api api;
    private final JsonNode document;
    private final Schemas schemas;
    private final List<Route> routes;
    private final Map<Integer, Integer> statuses = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    public RouteFuzzer(Api api) {
        this.api = api;
        this.document = api.root("/v3/api-docs").ok();
        this.schemas = new Schemas(document);
        // The demonstration takes no input and makes a depot that is not this seed's own.
        this.routes = Route.allOf(document).stream()
                .filter(route -> !route.path().endsWith("/demo"))
                .toList();
    }

    public int routes() {
        return routes.size();
    }

    public Map<Integer, Integer> statuses() {
        return statuses;
    }

    /** Each 5xx, answer that does not fit its schema, error that is no problem document, and job that broke or hung, with the request behind it. */
    public List<String> faults() {
        return faults;
    }

    public void run(long seed, int passes) {
        var random = new SplittableRandom(seed);
        var mutations = new Mutations(random, document);
        String depot = "fuzz-" + seed;
        var story = new Story(api, depot, schemas);
        routes.stream().filter(route -> route.method().matches("PUT|POST")).forEach(story::follow);
        for (int pass = 0; pass < passes; pass++) {
            for (Route route : routes) {
                if (!route.method().equals("DELETE") || pass == passes - 1) {
                    int tries = route.takesBody() ? 3 : 1;
                    IntStream.range(0, tries).forEach(attempt -> send(seed, route, story, mutations, random));
                }
            }
        }
        story.deleteDepots();
    }

    private void send(long seed, Route route, Story story, Mutations mutations, SplittableRandom random) {
        Map<String, String> values = story.examples(route);
        if (route.operation().has("parameters") && random.nextInt(route.takesBody() ? 6 : 2) == 0) {
            JsonNode parameter = mutations.any(
                    List.copyOf(route.operation().get("parameters").values()));
            String name = parameter.get("name").asString();
            // An odd id that is still valid would be some other depot.
            values.put(name, mutations.parameter(parameter.path("schema")) + (name.equals("depot") ? "!" : ""));
        }
        // A long wait for a long job would only be slow.
        values.computeIfPresent(
                "wait", (name, value) -> route.method().equals("GET") || !isLong(value) ? value : "0.1");
        String type = null;
        byte[] body = null;
        if (!route.examples().isEmpty()) {
            Route.Body example = mutations.any(route.examples());
            String text = story.text(example);
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                text = example.type().contains("json")
                        ? mutations
                                .json(JsonMapper.shared().readTree(text), example.schema())
                                .toString()
                        : mutations.csv(text);
            }
            body = text.getBytes(StandardCharsets.UTF_8);
            body = random.nextInt(12) == 0 ? mutations.damage(body) : body;
            type = random.nextInt(20) == 0 ? mutations.any(CONTENT_TYPES) : example.type();
        }
        Response answer = story.client(route).send(route.method(), Story.address(route, values), type, body);
        statuses.merge(answer.status(), 1, Integer::sum);
        String fault = judge(answer);
        // The schema of this route is the draft's, so that typed clients get a plan. Its dry run answers no draft.
        boolean described = !route.path().endsWith("/plans/evaluate")
                || answer.status() != 200
                || values.getOrDefault("dryRun", "false").equals("false");
        if (fault == null && described) {
            fault = schemas.faults(route, answer).stream().findFirst().orElse(null);
        }
        if (fault != null) {
            String sent = body == null ? "" : new String(body, StandardCharsets.UTF_8);
            faults.add("seed %d, %s: %s\n  after %s %s"
                    .formatted(seed, route, fault, type, sent)
                    .replaceAll("x{20,}", "xxx…"));
        }
    }

    private static boolean isLong(String seconds) {
        try {
            return Double.parseDouble(seconds) > 1;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private String judge(Response answer) {
        if (answer.status() >= 500
                || answer.status() >= 400
                        && !String.valueOf(answer.header("Content-Type")).contains("problem+json")) {
            return answer.toString();
        }
        if (answer.status() != 202) {
            return null;
        }
        String path = answer.header("Location");
        api.post(path + "/finish");
        JsonNode job = api.get(path + "?wait=" + JOB_WAIT_SECONDS).ok();
        if (job.get("endedAt").isNull()) {
            api.delete(path);
            return "the job does not end when told to finish";
        }
        if (job.get("result").isNull()) {
            return job.at("/error/status").asInt() >= 500 ? job.toString() : null;
        }
        Response result = api.get(job.get("result").asString());
        return result.status() == 200 ? null : result.toString();
    }
}
