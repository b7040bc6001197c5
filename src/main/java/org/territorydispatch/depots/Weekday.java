package org.territorydispatch.depots;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DayOfWeek;
import java.util.Locale;

/** A day of the week as the API writes it: mon to sun. */
public enum Weekday {
    MON,
    TUE,
    WED,
    THU,
    FRI,
    SAT,
    SUN;

    public static Weekday of(DayOfWeek day) {
        return values()[day.ordinal()];
    }

    public DayOfWeek dayOfWeek() {
        return DayOfWeek.values()[ordinal()];
    }

    /** The name on the wire. */
    @JsonValue
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
