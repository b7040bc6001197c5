package org.territorydispatch.roads;

import com.fasterxml.jackson.annotation.JsonValue;

/** Where a depot's travel times come from. */
public enum TravelSource {
    STRAIGHT_LINE("straight-line"),
    OSM("osm"),
    OSRM("osrm");

    private final String id;

    TravelSource(String id) {
        this.id = id;
    }

    /** The name on the wire. */
    @JsonValue
    public String id() {
        return id;
    }
}
