package org.territorydispatch.designs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a design was made. */
public enum DesignOrigin {
    FRESH,
    REDESIGN,
    /** By a manager's edit of another design: a move of cells, or a change of relief drivers. */
    MOVE;

    @JsonValue
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
