package org.territorydispatch.platform.web;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.module.SimpleModule;

/** Single values in a request, each read from the text that the user wrote and never rounded, cut or coerced. */
final class StrictScalars {
    private static final Predicate<JsonToken> TEXT = token -> token == JsonToken.VALUE_STRING;

    private StrictScalars() {}

    static SimpleModule module() {
        var module = new SimpleModule();
        add(module, TEXT.or(JsonToken::isNumeric), StrictScalars::text, List.of(String.class));
        add(module, JsonToken::isNumeric, text -> whole(text).intValueExact(), List.of(Integer.class, int.class));
        add(module, JsonToken::isNumeric, text -> whole(text).longValueExact(), List.of(Long.class, long.class));
        add(module, JsonToken::isNumeric, StrictScalars::finite, List.of(Double.class, double.class));
        add(module, JsonToken::isBoolean, Boolean::valueOf, List.of(Boolean.class, boolean.class));
        add(module, TEXT, StrictScalars::date, List.of(LocalDate.class));
        add(module, TEXT, StrictScalars::instant, List.of(Instant.class));
        add(
                module,
                TEXT,
                text -> LocalTime.parse(text.matches("\\d:.*") ? "0" + text : text),
                List.of(LocalTime.class));
        return module;
    }

    /** Years have four digits: ISO's longer ones overflow the database and the arithmetic on days. */
    static LocalDate date(String text) {
        if (!text.matches("[1-9]\\d{3}-\\d\\d-\\d\\d")) {
            throw new DateTimeException("Not a date");
        }
        return LocalDate.parse(text);
    }

    private static Instant instant(String text) {
        date(text.split("T", 2)[0]);
        return OffsetDateTime.parse(text).toInstant();
    }

    private static String text(String text) {
        if (text.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw new IllegalArgumentException("Not text");
        }
        return text;
    }

    /** 3.0 and 1e6 are whole numbers too. */
    private static BigDecimal whole(String text) {
        return new BigDecimal(text).stripTrailingZeros();
    }

    private static Double finite(String text) {
        double value = Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("Not finite");
        }
        return value;
    }

    private static <T> void add(
            SimpleModule module, Predicate<JsonToken> accepts, Function<String, T> parse, List<Class<T>> types) {
        types.forEach(type -> module.addDeserializer(type, new Scalar<>(type, accepts, parse)));
    }

    private static final class Scalar<T> extends StdDeserializer<T> {
        private final Predicate<JsonToken> accepts;
        private final Function<String, T> parse;

        Scalar(Class<T> type, Predicate<JsonToken> accepts, Function<String, T> parse) {
            super(type);
            this.accepts = accepts;
            this.parse = parse;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) {
            String text = parser.getString();
            if (!accepts.test(parser.currentToken())) {
                throw InvalidFormatException.from(parser, "Wrong kind of value", text, handledType());
            }
            try {
                return parse.apply(text);
            } catch (ArithmeticException | IllegalArgumentException | DateTimeException e) {
                throw InvalidFormatException.from(parser, e.getMessage(), text, handledType());
            }
        }

        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            return handledType().isPrimitive() ? context.reportInputMismatch(this, "Missing") : null;
        }
    }
}
