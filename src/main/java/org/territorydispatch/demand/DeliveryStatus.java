package org.territorydispatch.demand;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a visit ended. Either way the stop is done, and the visit counts toward familiarity. The names are stored. */
public enum DeliveryStatus {
    DELIVERED,
    FAILED;

    /** The name on the wire. */
    @JsonValue
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
