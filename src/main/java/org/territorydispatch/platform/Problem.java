package org.territorydispatch.platform;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** A refusal that the user can act on. Thrown in a request it is the response; thrown in a job, the job's error. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    private final HttpStatus status;
    private final String detail;
    private final transient List<InputError> errors;

    public Problem(HttpStatus status, String detail, List<InputError> errors) {
        super(detail);
        this.status = status;
        this.detail = detail;
        this.errors = List.copyOf(errors);
    }

    public static Problem of(HttpStatus status, String detail) {
        return new Problem(status, detail, List.of());
    }

    public static Problem at(HttpStatus status, String where, String message) {
        return new Problem(status, where + ": " + message, List.of(new InputError(where, message)));
    }

    /** 400: the request cannot be read at all. */
    public static Problem unreadable(String where, String message) {
        return at(HttpStatus.BAD_REQUEST, where, message);
    }

    /** 422: one value is wrong. {@link InputErrors} collects several. */
    public static Problem invalid(String where, String message) {
        return at(HttpStatus.UNPROCESSABLE_CONTENT, where, message);
    }

    public static Problem notFound(String detail) {
        return of(HttpStatus.NOT_FOUND, detail);
    }

    /** 409: the request is sound, but what is stored does not allow it. */
    public static Problem conflict(String detail) {
        return of(HttpStatus.CONFLICT, detail);
    }

    public static Problem tooLarge(String where, String message) {
        return at(HttpStatus.CONTENT_TOO_LARGE, where, message);
    }

    /** 429, answered with {@code Retry-After}. */
    public static Problem tooMany(String detail) {
        return of(HttpStatus.TOO_MANY_REQUESTS, detail);
    }

    /** 503, answered with {@code Retry-After}: something that the service relies on is away. */
    public static Problem unavailable(String detail) {
        return of(HttpStatus.SERVICE_UNAVAILABLE, detail);
    }

    /** A user's text as a message shows it: in quotes, cut short, and with no control character. */
    public static String quote(@Nullable Object value) {
        String text = String.valueOf(value);
        var quoted = new StringBuilder("\"");
        text.codePoints().limit(LONGEST_QUOTE).forEach(character -> {
            if (Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE) {
                quoted.append("\\u%04x".formatted(character));
            } else {
                quoted.appendCodePoint(character);
            }
        });
        return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "…\"" : "\"");
    }

    public HttpStatus status() {
        return status;
    }

    public List<InputError> errors() {
        return errors;
    }

    public ProblemDocument document(@Nullable String instance) {
        return new ProblemDocument("about:blank", status.getReasonPhrase(), status.value(), detail, instance, errors);
    }
}
