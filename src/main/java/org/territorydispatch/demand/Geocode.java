package org.territorydispatch.demand;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.territorydispatch.geocoders.Match;

/** How a stop that was sent without coordinates got its place, or why it has none. The names are stored. */
enum Geocode {
    /** A dispatcher gave the place for this address. */
    CORRECTED,
    /** Another stop of the depot came with this address and coordinates. */
    KNOWN,
    /** The geocoder found the house. */
    HOUSE,
    /** The geocoder found only the street. */
    STREET,
    /** The geocoder found only a postcode, a district or a town. */
    AREA,
    /** The geocoder has not been asked yet. */
    PENDING,
    NOT_FOUND,
    /** The geocoder gave no usable answer, and will be asked again. */
    GEOCODER_DOWN,
    NO_GEOCODER;

    static Geocode of(Match match) {
        return switch (match.precision()) {
            case HOUSE -> HOUSE;
            case STREET -> STREET;
            case AREA -> AREA;
        };
    }

    boolean isCoarse() {
        return this == STREET || this == AREA;
    }

    @JsonValue
    String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
