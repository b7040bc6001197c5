package org.territorydispatch.platform.web;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Orders the OpenAPI document: a morning's calls first, and all so that the examples work from top to bottom. */
final class OperationOrder {
    private static final String MORNING = "Every morning";
    private static final String LOOK_ALIKES = "Look-alike ids";
    private static final String DELETING = "Deleting";
    private static final List<String> FIRST_TAGS =
            List.of(MORNING, "Depots", "Demand", "Cells", "Designs", "Plans", "Familiarity");

    private static final String DEPOT = "/api/v1/depots/{depot}";
    private static final List<Call> MORNING_CALLS = List.of(
            new Call(PathItem.HttpMethod.PUT, DEPOT),
            new Call(PathItem.HttpMethod.PUT, DEPOT + "/drivers"),
            new Call(PathItem.HttpMethod.PUT, DEPOT + "/days/{date}/stops"),
            new Call(PathItem.HttpMethod.PATCH, DEPOT + "/days/{date}/stops"),
            new Call(PathItem.HttpMethod.POST, DEPOT + "/days/{date}/plans"),
            new Call(PathItem.HttpMethod.GET, DEPOT + "/plans/{id}"),
            new Call(PathItem.HttpMethod.POST, DEPOT + "/plans/{id}/move"),
            new Call(PathItem.HttpMethod.POST, DEPOT + "/plans/{id}/commit"));

    private record Call(PathItem.HttpMethod method, String path) {}

    private OperationOrder() {}

    static void apply(OpenAPI document) {
        document.getPaths().forEach(OperationOrder::retag);
        document.addTagsItem(new Tag()
                .name(MORNING)
                .description("Send the day's stops, plan, read or print the routes, adjust them, and commit."
                        + " The first two calls are needed only once"));
        document.addTagsItem(
                new Tag()
                        .name(LOOK_ALIKES)
                        .description(
                                "Drivers or cells that were typed in two ways. These examples need a depot with both d1 and D1, or A1 and a1"));
        document.setTags(tagsInOrder(document));
        document.setPaths(pathsInOrder(document.getPaths()));
    }

    private static void retag(String path, PathItem item) {
        item.readOperationsMap().forEach((method, operation) -> {
            if (MORNING_CALLS.contains(new Call(method, path))) {
                operation.setTags(List.of(MORNING));
            } else if (path.endsWith("/merge") || path.endsWith("/look-alikes")) {
                operation.setTags(List.of(LOOK_ALIKES));
            } else if (method == PathItem.HttpMethod.DELETE && !path.contains("/jobs/")) {
                operation.setTags(List.of(path.equals(DEPOT) ? DELETING + " a depot" : DELETING));
            }
        });
    }

    private static List<Tag> tagsInOrder(OpenAPI document) {
        Map<String, Tag> tags = new TreeMap<>();
        document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .flatMap(operation -> operation.getTags().stream())
                .forEach(name -> tags.put(name, new Tag().name(name)));
        Objects.requireNonNullElse(document.getTags(), List.<Tag>of()).stream()
                .filter(tag -> tag.getDescription() != null)
                .forEach(tag -> tags.replace(tag.getName(), tag));
        return tags.values().stream()
                .sorted(Comparator.comparingInt(tag -> rank(tag.getName())))
                .toList();
    }

    private static int rank(String tag) {
        return FIRST_TAGS.contains(tag)
                ? FIRST_TAGS.indexOf(tag)
                : FIRST_TAGS.size() + (tag.startsWith(DELETING) ? 1 : 0);
    }

    /** After the morning's paths, what makes something comes before what reads it, and both before what needs its id. */
    private static Paths pathsInOrder(Paths paths) {
        var ordered = new Paths();
        paths.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<String, PathItem> path) -> morningRank(path.getKey()))
                        .thenComparing(path -> path.getKey().contains("{id}"))
                        // Generated cells replace the posted ones, which later examples name.
                        .thenComparing(path -> !path.getKey().endsWith("/generate"))
                        .thenComparing(path -> path.getValue().getPut() == null
                                && path.getValue().getPost() == null)
                        .thenComparing(path -> path.getKey().length())
                        .thenComparing(Map.Entry::getKey))
                .forEach(path -> {
                    var item = new WritesFirst();
                    path.getValue().readOperationsMap().forEach(item::operation);
                    ordered.addPathItem(path.getKey(), item);
                });
        return ordered;
    }

    private static int morningRank(String path) {
        int rank = MORNING_CALLS.stream().map(Call::path).toList().indexOf(path);
        return rank < 0 ? MORNING_CALLS.size() : rank;
    }

    @JsonPropertyOrder({"put", "patch", "post", "get", "delete"})
    private static final class WritesFirst extends PathItem {}
}
