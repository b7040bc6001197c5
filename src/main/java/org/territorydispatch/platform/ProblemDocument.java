package org.territorydispatch.platform;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error as it goes over the wire (RFC 9457). */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDocument(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String instance,
        List<InputError> errors) {

    public ProblemDocument {
        errors = errors == null ? List.of() : List.copyOf(errors);
    }
}
