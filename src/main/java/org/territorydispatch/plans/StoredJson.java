package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.persistence.AttributeConverter;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** The JSON of stored plans. Unlike the API's, it has no limits and skips fields that a newer instance wrote. */
final class StoredJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .addMixIn(PlanView.class, WithoutHead.class)
            .build();

    /** A plan's document leaves out what has a column of its own. */
    @JsonIgnoreProperties({"id", "date", "status", "stale", "createdAt", "committedAt", "origin", "summary"})
    private interface WithoutHead {}

    /** Keeps a record in a text column. */
    abstract static class AsText<T extends Record> implements AttributeConverter<T, String> {
        private final Class<T> type;

        AsText(Class<T> type) {
            this.type = type;
        }

        @Override
        public String convertToDatabaseColumn(T value) {
            return write(value);
        }

        @Override
        public T convertToEntityAttribute(String json) {
            return read(json, type);
        }
    }

    private StoredJson() {}

    static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }
}
