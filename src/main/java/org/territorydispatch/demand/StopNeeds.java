package org.territorydispatch.demand;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.tables.Amounts;
import org.territorydispatch.tables.Listed;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** What a stop asks beyond its size and its one window, as it was sent. What is not set is null, never empty. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StopNeeds(
        @Schema(
                description =
                        "What is delivered, by the names of the vans' capacities. In a table, the columns load:NAME",
                maxProperties = Amounts.MOST)
        @Nullable
        Map<String, Double> loads,

        @Schema(description = "What is collected, and stays aboard until the depot", minimum = "0") @Nullable
        Double pickupSize,

        @Schema(
                description = "What is collected, by name. In a table, the columns pickupLoad:NAME",
                maxProperties = Amounts.MOST)
        @Nullable
        Map<String, Double> pickupLoads,

        @ArraySchema(
                arraySchema = @Schema(description = "The driver needs all of these. In a table, cold; heavy"),
                maxItems = Listed.MOST_LABELS)
        @Nullable
        List<String> skills,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "In place of windowStart and windowEnd. In a table, 09:00-11:00; 14:00-16:00"),
                maxItems = Listed.MOST_CLOCK_SPANS)
        @Nullable
        List<ClockWindow> windows,

        @Schema(
                description = "Service may start this long after a window. Default: the depot's",
                minimum = "0",
                maximum = "1440")
        @Nullable
        Double maxLateMinutes,

        @Schema(type = "string", description = "The parcel is at the depot from then", example = "10:30")
        @JsonSerialize(using = ToStringSerializer.class)
        @Nullable
        LocalTime readyAt,

        @Schema(description = "Which try this is. A carry-over counts it up", minimum = "1", maximum = "1000") @Nullable
        Integer attempt) {

    public static final StopNeeds NONE = new StopNeeds(null, null, null, null, null, null, null, null);

    private static final int MOST_ATTEMPTS = 1000;

    public StopNeeds {
        loads = copy(loads);
        pickupLoads = copy(pickupLoads);
        skills = skills == null || skills.isEmpty() ? null : List.copyOf(skills);
        windows = windows == null || windows.isEmpty() ? null : List.copyOf(windows);
    }

    /** By header, the text or number of each field that is set, as an upload reads it. */
    public Map<String, String> columns() {
        var columns = new LinkedHashMap<String, String>();
        BiConsumer<String, @Nullable Object> add = (header, value) -> {
            if (value != null) {
                columns.put(header, value instanceof Double number ? plain(number) : value.toString());
            }
        };
        orEmpty(loads).forEach((name, amount) -> add.accept("load:" + name, amount));
        add.accept("pickupSize", pickupSize);
        orEmpty(pickupLoads).forEach((name, amount) -> add.accept("pickupLoad:" + name, amount));
        add.accept("skills", joined(skills));
        add.accept("windows", joined(windows));
        add.accept("maxLateMinutes", maxLateMinutes);
        add.accept("readyAt", readyAt);
        add.accept("attempt", attempt);
        return columns;
    }

    /** A table may have a pickup of 0 in every row, which makes no stop a pickup. */
    boolean collects() {
        return (pickupSize != null && pickupSize > 0)
                || (pickupLoads != null && pickupLoads.values().stream().anyMatch(amount -> amount > 0));
    }

    /** The names of what is delivered or collected. */
    Stream<String> loadNames() {
        return Stream.concat(orEmpty(loads).keySet().stream(), orEmpty(pickupLoads).keySet().stream())
                .distinct();
    }

    /** The length of all its names. */
    int characters() {
        return this == NONE
                ? 0
                : Stream.concat(loadNames(), orEmpty(skills).stream())
                        .mapToInt(String::length)
                        .sum();
    }

    StopNeeds withoutWindows() {
        return new StopNeeds(loads, pickupSize, pickupLoads, skills, null, maxLateMinutes, readyAt, attempt).orNone();
    }

    /** For the next try, by when the parcel has reached the depot. */
    StopNeeds carriedOver() {
        int next = Math.min(MOST_ATTEMPTS, Objects.requireNonNullElse(attempt, 1) + 1);
        return new StopNeeds(loads, pickupSize, pickupLoads, skills, windows, maxLateMinutes, null, next);
    }

    /** {@link #NONE} itself if nothing is set, so that plain stops share it. */
    StopNeeds orNone() {
        return equals(NONE) ? NONE : this;
    }

    static Map<String, Double> orEmpty(@Nullable Map<String, Double> amounts) {
        return amounts == null ? Map.of() : amounts;
    }

    static <T> List<T> orEmpty(@Nullable List<T> items) {
        return items == null ? List.of() : items;
    }

    private static @Nullable Map<String, Double> copy(@Nullable Map<String, Double> amounts) {
        return amounts == null || amounts.isEmpty() ? null : Collections.unmodifiableMap(new LinkedHashMap<>(amounts));
    }

    private static @Nullable String joined(@Nullable List<?> items) {
        return items == null ? null : items.stream().map(Object::toString).collect(Collectors.joining("; "));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
