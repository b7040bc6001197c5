package org.territorydispatch.roads;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What we read of an OSRM server's answer to /table or /route.
 *
 * @param durations seconds by source and destination; null where there is no route
 * @param distances metres, likewise
 */
@JsonIgnoreProperties(ignoreUnknown = true)
record OsrmReply(
        @Nullable String code,
        @Nullable String message,
        @Nullable List<List<@Nullable Double>> durations,
        @Nullable List<List<@Nullable Double>> distances,
        @Nullable List<Waypoint> sources,
        @Nullable List<Waypoint> destinations,
        @Nullable List<Waypoint> waypoints,
        @Nullable List<Route> routes) {

    /** @param distance metres from the place asked for to the road that was taken for it */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Waypoint(@Nullable Double distance) {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Route(@Nullable Line geometry) {}

    /** @param coordinates longitude first */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Line(@Nullable List<double[]> coordinates) {}

    boolean is(String expected) {
        return expected.equals(code);
    }
}
