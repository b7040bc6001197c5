package org.territorydispatch.platform.web;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.territorydispatch.platform.ProblemDocument;

/** What all operations share in the OpenAPI document, and an order in which their examples work from top to bottom. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String KEY = "apiKey";
    private static final String DELETING = "Deleting";
    private static final List<String> FIRST_TAGS =
            List.of("Depots", "Demand", "Cells", "Designs", "Plans", "Familiarity");
    private static final Map<String, String> PATH_EXAMPLES = Map.of("depot", "north", "date", "2025-03-03");

    @Bean
    OpenAPI openApi() {
        var info = new Info()
                .title("Territory Dispatch")
                .version("1")
                .license(new License().name("MIT").identifier("MIT"))
                .description("""
                        Core areas and daily routes for parcel depots, with drivers who learn their streets.

                        The examples follow one depot, `north`, and work in order from top to bottom. Long work answers \
                        202 with a job: wait for it under **Jobs**, and its `result` holds the id that later steps ask for.""");
        var key = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("One of DISPATCH_API_KEYS. A service with no keys needs none.");
        return new OpenAPI()
                .info(info)
                .servers(List.of(new Server().url("/").description("This service")))
                .components(new Components().addSecuritySchemes(KEY, key))
                .addSecurityItem(new SecurityRequirement().addList(KEY));
    }

    @Bean
    GlobalOpenApiCustomizer sharedParts() {
        return document -> {
            ModelConverters.getInstance(true)
                    .readAll(ProblemDocument.class)
                    .forEach(document.getComponents()::addSchemas);
            document.getComponents().addResponses("Problem", problem());
            document.getComponents()
                    .setSchemas(new TreeMap<>(document.getComponents().getSchemas()));
            document.getPaths().values().forEach(path -> path.readOperations().forEach(OpenApiConfiguration::complete));
            document.getPaths().forEach(OpenApiConfiguration::deleteLast);
            document.setTags(tagsInOrder(document));
            document.setPaths(pathsInOrder(document.getPaths()));
        };
    }

    private static ApiResponse problem() {
        var document = new MediaType().schema(new Schema<>().$ref("ProblemDocument"));
        return new ApiResponse()
                .description(
                        "Refused, with nothing changed: 400 unreadable, 401 or 403 key, 404 unknown, 409 wrong state,"
                                + " 413 too large, 422 invalid, 429 too many jobs, 503 database away")
                .content(new Content().addMediaType("application/problem+json", document));
    }

    private static void complete(Operation operation) {
        operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
        if (operation.getParameters() != null) {
            operation.getParameters().stream()
                    .filter(parameter -> "path".equals(parameter.getIn()) && parameter.getExample() == null)
                    .filter(parameter -> PATH_EXAMPLES.containsKey(parameter.getName()))
                    .forEach(parameter -> parameter.setExample(PATH_EXAMPLES.get(parameter.getName())));
        }
    }

    private static void deleteLast(String path, PathItem item) {
        if (item.getDelete() != null && !path.contains("/jobs/")) {
            item.getDelete().setTags(List.of(path.endsWith("{depot}") ? DELETING + " a depot" : DELETING));
        }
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

    /** What makes something comes before what reads it, and both before what needs its id. */
    private static Paths pathsInOrder(Paths paths) {
        var ordered = new Paths();
        paths.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, PathItem> path) ->
                                path.getKey().contains("{id}"))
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

    @JsonPropertyOrder({"put", "post", "get", "delete"})
    private static final class WritesFirst extends PathItem {}
}
