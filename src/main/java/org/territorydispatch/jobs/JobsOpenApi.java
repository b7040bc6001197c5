package org.territorydispatch.jobs;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the OpenAPI document says of all jobs alike. */
@Configuration(proxyBeanMethods = false)
class JobsOpenApi {
    @Bean
    GlobalOperationCustomizer waitOnEveryStart() {
        return (operation, method) -> WaitParameter.startsJob(method.getReturnType())
                ? operation.addParametersItem(new QueryParameter()
                        .name(WaitParameter.NAME)
                        .required(false)
                        .description("Seconds to wait for the job's end before answering; more than 600 counts as 600."
                                + " The HTTP status is the same either way, so read the job's own")
                        .schema(new JsonSchema().types(Set.of("number")).minimum(BigDecimal.ZERO))
                        .example(30))
                : operation;
    }

    /** The values of {@code Job.kind} are those of the handlers, except any marked {@link Hidden}. */
    @Bean
    GlobalOpenApiCustomizer jobKinds(ObjectProvider<JobHandler<?>> handlers) {
        return document -> {
            Schema<?> job =
                    Objects.requireNonNull(document.getComponents().getSchemas().get("Job"));
            var kind = new JsonSchema();
            kind.setTypes(Set.of("string"));
            kind.setDescription("Later releases may add kinds");
            handlers.stream()
                    .filter(handler -> !handler.getClass().isAnnotationPresent(Hidden.class))
                    .map(handler -> handler.kind().name())
                    .sorted()
                    .forEach(kind::addEnumItemObject);
            job.addProperty("kind", kind);
        };
    }
}
