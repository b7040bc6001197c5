package org.territorydispatch.platform.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * Makes the OpenAPI schemas say what the records' null annotations say, so that generated clients are typed rightly.
 * What is {@link Nullable} may be null. In a record that is only ever answered, the other fields are required; in one
 * that clients send, only those are that its annotations require.
 */
@Component
class RecordSchemas implements ModelConverter {
    private static final String NULL = "null";

    /** Static, because swagger keeps one converter of a class for the whole JVM, however many services run in it. */
    private static final Map<String, Class<?>> RECORD_BY_SCHEMA_NAME = new ConcurrentHashMap<>();

    /** Only notes which record each schema came from. */
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (resolved != null && type.getType() != null) {
            Class<?> declared = Json.mapper().constructType(type.getType()).getRawClass();
            String name = resolved.get$ref() == null ? resolved.getName() : nameIn(resolved.get$ref());
            if (declared.isRecord() && name != null) {
                RECORD_BY_SCHEMA_NAME.put(name, declared);
            }
        }
        return resolved;
    }

    void complete(OpenAPI document) {
        Set<String> sent = new HashSet<>();
        document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .map(Operation::getRequestBody)
                .filter(Objects::nonNull)
                .flatMap(body -> Objects.requireNonNullElseGet(body.getContent(), Content::new).values().stream())
                .forEach(media -> collectNames(media.getSchema(), document, sent));
        document.getComponents().getSchemas().forEach((name, schema) -> {
            Class<?> record = RECORD_BY_SCHEMA_NAME.get(name);
            if (record != null && schema.getProperties() != null) {
                describe(record, schema, !sent.contains(name));
            }
            parts(schema).forEach(RecordSchemas::typeValues);
        });
    }

    private static void describe(Class<?> record, Schema<?> model, boolean onlyAnswered) {
        for (RecordComponent field : record.getRecordComponents()) {
            boolean nullable = field.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)
                    && field.getType().isRecord()) {
                describe(field.getType(), model, onlyAnswered && !nullable);
                continue;
            }
            JsonProperty renamed = field.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null || renamed.value().isEmpty() ? field.getName() : renamed.value();
            Schema<?> property = model.getProperties().get(name);
            if (property == null) {
                continue;
            }
            describeElements(field.getAnnotatedType(), property, hasOwnWriter(field));
            if (model.getRequired() != null && model.getRequired().contains(name)) {
                continue;
            }
            if (nullable) {
                model.addProperty(name, orNull(property));
            } else if (onlyAnswered && isAlwaysWritten(field)) {
                model.addRequiredItem(name);
            }
        }
    }

    /** A list, array or map whose elements are nullable. So are doubles with a writer that makes NaN null. */
    private static void describeElements(java.lang.reflect.AnnotatedType type, Schema<?> schema, boolean ownWriter) {
        java.lang.reflect.AnnotatedType element;
        if (type instanceof AnnotatedArrayType array) {
            element = array.getAnnotatedGenericComponentType();
        } else if (type instanceof AnnotatedParameterizedType generic) {
            var arguments = generic.getAnnotatedActualTypeArguments();
            element = arguments[arguments.length - 1];
        } else {
            return;
        }
        boolean nullable =
                element.isAnnotationPresent(Nullable.class) || ownWriter && element.getType() == double.class;
        if (schema.getItems() != null) {
            describeElements(element, schema.getItems(), ownWriter);
            schema.setItems(nullable ? orNull(schema.getItems()) : schema.getItems());
        } else if (schema.getAdditionalProperties() instanceof Schema<?> values) {
            describeElements(element, values, ownWriter);
            schema.setAdditionalProperties(nullable ? orNull(values) : values);
        }
    }

    private static boolean hasOwnWriter(RecordComponent field) {
        return field.getAccessor().isAnnotationPresent(JsonSerialize.class);
    }

    private static boolean isAlwaysWritten(RecordComponent field) {
        JsonInclude own = field.getAccessor().getAnnotation(JsonInclude.class);
        JsonInclude rule = own == null ? field.getDeclaringRecord().getAnnotation(JsonInclude.class) : own;
        return switch (rule == null ? JsonInclude.Include.ALWAYS : rule.value()) {
            case ALWAYS, NON_NULL, NON_ABSENT, USE_DEFAULTS -> true;
            // On a whole record this is meant for its lists and maps.
            case NON_EMPTY ->
                own == null
                        && !Collection.class.isAssignableFrom(field.getType())
                        && !Map.class.isAssignableFrom(field.getType());
            default -> false;
        };
    }

    private static Schema<?> orNull(Schema<?> schema) {
        if (schema.get$ref() != null) {
            return new JsonSchema().addOneOfItem(schema).addOneOfItem(new JsonSchema().types(Set.of(NULL)));
        }
        if (schema.getTypes() != null && !schema.getTypes().contains(NULL)) {
            Set<String> types = new LinkedHashSet<>(schema.getTypes());
            types.add(NULL);
            schema.setTypes(types);
            allowNullAmongValues(schema);
        }
        return schema;
    }

    private static <T> void allowNullAmongValues(Schema<T> schema) {
        if (schema.getEnum() != null) {
            List<T> values = new ArrayList<>(schema.getEnum());
            schema.setEnum(values);
            schema.addEnumItemObject(null);
        }
    }

    /** Annotations hold defaults and examples as text, and springdoc leaves some numbers so. */
    private static void typeValues(Schema<?> schema) {
        Set<String> types = Objects.requireNonNullElse(schema.getTypes(), Set.of());
        if (types.contains("number") || types.contains("integer")) {
            if (schema.getDefault() instanceof String text) {
                schema.setDefault(new BigDecimal(text));
            }
            if (schema.getExample() instanceof String text) {
                schema.setExample(new BigDecimal(text));
            }
        }
    }

    private static void collectNames(@Nullable Schema<?> schema, OpenAPI document, Set<String> names) {
        if (schema == null || Boolean.TRUE.equals(schema.getReadOnly())) {
            return;
        }
        if (schema.get$ref() != null && names.add(nameIn(schema.get$ref()))) {
            collectNames(document.getComponents().getSchemas().get(nameIn(schema.get$ref())), document, names);
        }
        parts(schema).forEach(part -> collectNames(part, document, names));
    }

    /** The schemas directly inside this one. */
    private static Stream<Schema<?>> parts(Schema<?> schema) {
        Stream<?> listed = Stream.of(
                        schema.getProperties() == null
                                ? null
                                : schema.getProperties().values(),
                        schema.getOneOf(),
                        schema.getAnyOf(),
                        schema.getAllOf())
                .filter(Objects::nonNull)
                .flatMap(Collection::stream);
        return Stream.concat(listed, Stream.of(schema.getItems(), schema.getAdditionalProperties()))
                .filter(Schema.class::isInstance)
                .map(part -> (Schema<?>) part);
    }

    private static String nameIn(String reference) {
        return reference.substring(reference.lastIndexOf('/') + 1);
    }
}
