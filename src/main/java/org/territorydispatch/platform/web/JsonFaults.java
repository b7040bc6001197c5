package org.territorydispatch.platform.web;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Failures;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Spelling;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Puts Jackson's complaints into the user's terms: the field's path, the value and what belongs there. */
final class JsonFaults {
    private static final int LONGEST_NAME = 60;

    private JsonFaults() {}

    static Problem wrongDocument(@Nullable Class<?> type) {
        return Problem.unreadable("body", "The body must be %s.".formatted(Expected.of(type)));
    }

    static Problem explain(JacksonException fault, Limits limits) {
        Optional<Problem> stated = Failures.cause(fault, Problem.class);
        if (stated.isPresent()) {
            return stated.get();
        }
        String where = path(fault);
        String complaint = String.valueOf(fault.getOriginalMessage());
        if (fault instanceof StreamConstraintsException) {
            if (complaint.contains("nesting depth")) {
                return limits.exceeded(Limit.JSON_DEPTH, "body");
            }
            return complaint.contains("Token count")
                    ? limits.exceeded(Limit.JSON_BYTES, "body")
                    : Problem.tooLarge(where, "A name, number or text here is far too long. Shorten it.");
        }
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return Problem.invalid(where, unknownField(unknown));
        }
        if (fault instanceof MismatchedInputException mismatch) {
            return fault.getPath().isEmpty()
                    ? wrongDocument(mismatch.getTargetType())
                    : Problem.invalid(where, wrongValue(mismatch));
        }
        if (fault instanceof ValueInstantiationException refused) {
            return Problem.invalid(where, refusedValue(refused));
        }
        if (fault instanceof UnexpectedEndOfInputException || complaint.startsWith("Unexpected end-of-input")) {
            return Problem.unreadable("body", "The JSON is cut off. Send the whole document.");
        }
        if (fault instanceof StreamReadException && fault.getLocation() != null) {
            String place = "line %d, column %d"
                    .formatted(
                            fault.getLocation().getLineNr(), fault.getLocation().getColumnNr());
            // What follows these marks is advice to programmers on how to configure the parser.
            String reason = complaint.split(": enable `|: maybe a| \\(for | \\(consider| \\(not recognized", 2)[0];
            return Problem.unreadable(
                    fault.getPath().isEmpty() ? place : where + ", " + place,
                    "This is not valid JSON. " + reason + ".");
        }
        return Problem.unreadable(where, "This cannot be read as JSON. Send it as UTF-8.");
    }

    private static String wrongValue(MismatchedInputException mismatch) {
        if (mismatch instanceof InvalidNullException) {
            return "null is not allowed here. Give a value, or leave it out.";
        }
        String expected = Expected.of(mismatch.getTargetType());
        if (mismatch instanceof InvalidFormatException format) {
            if ("Not text".equals(format.getOriginalMessage())) {
                return "%s holds a NUL or half a character. Remove it.".formatted(Problem.quote(format.getValue()));
            }
            return "%s is not %s.".formatted(Problem.quote(format.getValue()), expected);
        }
        return "This must be %s.".formatted(expected);
    }

    private static String refusedValue(ValueInstantiationException refused) {
        Class<?> type = refused.getType().getRawClass();
        return !type.isEnum() && refused.getCause() instanceof IllegalArgumentException reason
                ? String.valueOf(reason.getMessage())
                : "This must be %s, with all that it requires.".formatted(Expected.of(type));
    }

    private static String unknownField(UnrecognizedPropertyException unknown) {
        String name = unknown.getPropertyName();
        List<String> known = Objects.requireNonNullElse(unknown.getKnownPropertyIds(), List.of()).stream()
                .map(String::valueOf)
                .sorted()
                .toList();
        String nearest = known.isEmpty()
                ? " Leave it out."
                : "%s The fields here are %s.".formatted(Spelling.suggestion(name, known), String.join(", ", known));
        return "%s is not a known field.".formatted(Problem.quote(name)) + nearest;
    }

    private static String path(JacksonException fault) {
        var path = new StringBuilder();
        for (JacksonException.Reference step : fault.getPath()) {
            if (step.getPropertyName() == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(shorten(step.getPropertyName()));
            }
        }
        return path.isEmpty() ? "body" : path.toString();
    }

    private static String shorten(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }
}
