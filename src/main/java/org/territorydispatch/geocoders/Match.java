package org.territorydispatch.geocoders;

import org.territorydispatch.engine.travel.Point;

/** The place that a geocoder found for an address. */
public record Match(Point place, Precision precision) {
    public enum Precision {
        HOUSE,
        STREET,
        /** A postcode, a district or a town. A county or anything larger is no match. */
        AREA
    }
}
