package org.territorydispatch.designs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a design was made. */
public enum DesignOrigin {
    FRESH,
    REDESIGN,
    MOVE;

    @JsonValue
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
