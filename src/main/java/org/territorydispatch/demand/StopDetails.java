package org.territorydispatch.demand;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a driver reads about a stop, and the caller's own data. No plan depends on it. It is personal data, so
 * {@link #toString} shows none of it.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record StopDetails(
        @Nullable String name,
        @Nullable String address,
        @Nullable String phone,
        @Nullable String note,

        @Schema(description = "The caller's own data, as it was sent", requiredMode = Schema.RequiredMode.NOT_REQUIRED)
        Map<String, String> extra) {
    /** The most characters (code points) in a text, and in a value of {@code extra}. */
    public static final int LONGEST_TEXT = 1000;

    public static final int MOST_EXTRA_KEYS = 50;
    public static final int LONGEST_EXTRA_KEY = 200;
    public static final StopDetails NONE = new StopDetails(null, null, null, null, Map.of());

    public StopDetails {
        extra = extra.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(extra));
    }

    StopDetails withoutAddress() {
        return new StopDetails(name, null, phone, note, extra);
    }

    /** The length of all its text, keys included. */
    int characters() {
        int sum = Stream.of(name, address, phone, note)
                .mapToInt(text -> text == null ? 0 : text.length())
                .sum();
        for (Map.Entry<String, String> entry : extra.entrySet()) {
            sum += entry.getKey().length() + entry.getValue().length();
        }
        return sum;
    }

    @Override
    public String toString() {
        return "StopDetails[hidden]";
    }
}
