package org.territorydispatch.platform.web;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.json.JsonMapper;

/** Says in a user's words what a value of some Java type looks like. */
final class Expected {
    private Expected() {}

    static String of(@Nullable Class<?> declared) {
        if (declared == null) {
            return "a value of the kind that belongs here";
        }
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(JsonMapper.shared()::writeValueAsString)
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return "a list, written [...]";
        }
        return switch (type.getSimpleName()) {
            case "Integer", "Long" -> "a whole number in range";
            case "Double", "Float", "BigDecimal" -> "a finite number";
            case "Boolean" -> "true or false";
            case "String" -> "text";
            case "UUID" -> "an id that the service gave";
            case "LocalDate" -> "a date such as 2025-03-03";
            case "LocalTime" -> "a clock time such as 08:00 or 08:00:30";
            case "Instant", "OffsetDateTime" -> "a moment such as 2025-03-03T08:00:00+01:00";
            default -> "an object, written {...}";
        };
    }
}
