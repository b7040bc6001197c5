package org.territorydispatch.tables;

import org.territorydispatch.platform.Problem;

/** A value that its column cannot take. It has no stack trace, since a wrong file throws one for every row. */
final class BadValue extends RuntimeException {
    private final String reason;

    /** @param fault what follows the quoted value in the message, such as "is not a number." */
    BadValue(String value, String fault) {
        this(Problem.quote(value) + " " + fault);
    }

    BadValue(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    String reason() {
        return reason;
    }
}
