package org.territorydispatch.platform.web;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.territorydispatch.platform.ProblemDocument;

/** What all operations share in the OpenAPI document, and an order in which their examples work from top to bottom. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String KEY = "apiKey";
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
                        202 with a job. With `wait` that answer comes once the job has ended, and its `result` ends in the id that later steps ask for.""");
        var key = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("One of DISPATCH_API_KEYS. A service with no keys needs none.");
        var token = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("For the routes under /driver/ only: what follows # in a driver's link.");
        return new OpenAPI()
                .info(info)
                .servers(List.of(new Server().url("/").description("This service")))
                .components(new Components().addSecuritySchemes(KEY, key).addSecuritySchemes("linkToken", token))
                .addSecurityItem(new SecurityRequirement().addList(KEY));
    }

    @Bean
    GlobalOpenApiCustomizer sharedParts(RecordSchemas records) {
        return document -> {
            ModelConverters.getInstance(true)
                    .readAll(ProblemDocument.class)
                    .forEach(document.getComponents()::addSchemas);
            document.getComponents().addResponses("Problem", problem());
            document.getComponents()
                    .setSchemas(new TreeMap<>(document.getComponents().getSchemas()));
            document.getPaths().values().forEach(path -> path.readOperations().forEach(OpenApiConfiguration::complete));
            document.getPaths().values().forEach(OpenApiConfiguration::describeTags);
            records.complete(document);
            OperationOrder.apply(document);
        };
    }

    private static ApiResponse problem() {
        var document = new MediaType().schema(new Schema<>().$ref("ProblemDocument"));
        return new ApiResponse()
                .description(
                        "Refused, with nothing changed: 400 unreadable, 401 or 403 key, 404 unknown, 409 wrong state,"
                                + " 410 gone for good, 412 changed meanwhile, 413 too large, 422 invalid, 429 too many jobs, 503 database away")
                .content(new Content().addMediaType("application/problem+json", document));
    }

    private static void complete(Operation operation) {
        operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
        if (operation.getRequestBody() != null && operation.getRequestBody().getContent() != null) {
            operation.getRequestBody().getContent().values().forEach(media -> allowAnyFields(media.getSchema()));
        }
        if (operation.getParameters() != null) {
            operation.getParameters().stream()
                    .filter(parameter -> "path".equals(parameter.getIn()) && parameter.getExample() == null)
                    .filter(parameter -> PATH_EXAMPLES.containsKey(parameter.getName()))
                    .forEach(parameter -> parameter.setExample(PATH_EXAMPLES.get(parameter.getName())));
        }
    }

    /** Generators read an object that lists no fields as one that may have none. */
    private static void allowAnyFields(@Nullable Schema<?> schema) {
        if (schema != null
                && ("object".equals(schema.getType()) || Set.of("object").equals(schema.getTypes()))
                && schema.getProperties() == null
                && schema.getAdditionalProperties() == null) {
            schema.setAdditionalProperties(true);
        }
    }

    /** A write that takes {@code If-Match} answers with an {@code ETag}, and so does the GET of its path. */
    private static void describeTags(PathItem path) {
        for (Operation operation : path.readOperations()) {
            Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of()).stream()
                    .filter(parameter -> HttpHeaders.IF_MATCH.equalsIgnoreCase(parameter.getName()))
                    .forEach(parameter -> {
                        parameter.setDescription(
                                "The ETag that you last read. If it is out of date, the answer is a 412");
                        addTagHeader(operation);
                        addTagHeader(path.getGet());
                    });
        }
    }

    private static void addTagHeader(@Nullable Operation operation) {
        ApiResponse success =
                operation == null ? null : operation.getResponses().get("200");
        if (success != null) {
            success.addHeaderObject(
                    HttpHeaders.ETAG,
                    new Header()
                            .description("The version of what is stored, for If-Match")
                            .schema(new JsonSchema().types(Set.of("string"))));
        }
    }
}
