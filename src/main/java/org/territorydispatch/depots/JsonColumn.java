package org.territorydispatch.depots;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A record as a text column holds it: JSON, or null for the value in which nothing is set. */
final class JsonColumn {
    private JsonColumn() {}

    static @Nullable String write(Record value, Record unset) {
        return value.equals(unset) ? null : JsonMapper.shared().writeValueAsString(value);
    }

    static <T extends Record> T read(@Nullable String json, Class<T> type, T unset) {
        return json == null ? unset : JsonMapper.shared().readValue(json, type);
    }
}
