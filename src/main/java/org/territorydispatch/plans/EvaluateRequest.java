package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/** A dispatcher's own routes. */
record EvaluateRequest(
        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        List<OwnRoute> routes) {

    record OwnRoute(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String driver,

            @Schema(description = "Stop ids, in the order driven. A van that may reload does so where it must")
            @Nullable
            List<String> stops,

            @Schema(
                    description =
                            "In place of stops: the stop ids of each trip, with a reload at the depot between two trips")
            @Nullable
            List<List<String>> trips) {}

    /** The routes, or a 422 if a part of one is missing. */
    List<Itinerary> itineraries() {
        if (routes == null) {
            throw Problem.invalid("routes", "This is missing. Give a list of routes, each with a driver and stops.");
        }
        var errors = new InputErrors();
        List<Itinerary> itineraries = new ArrayList<>();
        for (int index = 0; index < routes.size(); index++) {
            OwnRoute route = routes.get(index);
            String where = "routes[%d]".formatted(index);
            if (route == null || route.driver() == null) {
                errors.add(where + ".driver", "This is missing. Name the route's driver.");
            } else if (route.trips() != null && route.stops() != null) {
                errors.add(where + ".trips", "Both stops and trips are given. Keep one of the two.");
            } else if (route.trips() != null) {
                itineraries.add(joined(route.driver(), route.trips(), where, errors));
            } else if (route.stops() == null) {
                errors.add(where + ".stops", "This is missing. List the stops' ids in the order driven.");
            } else {
                itineraries.add(new Itinerary(route.driver(), route.stops()));
            }
        }
        errors.throwIfAny();
        return itineraries;
    }

    private static Itinerary joined(String driver, List<List<String>> trips, String where, InputErrors errors) {
        List<String> stops = new ArrayList<>();
        Set<String> starts = new HashSet<>();
        for (int index = 0; index < trips.size(); index++) {
            List<String> trip = trips.get(index);
            if (trip == null || trip.isEmpty()) {
                errors.add(
                        "%s.trips[%d]".formatted(where, index),
                        "This trip has no stops. List their ids, or leave it out.");
            } else {
                if (index > 0) {
                    starts.add(trip.get(0));
                }
                stops.addAll(trip);
            }
        }
        return new Itinerary(driver, stops, starts);
    }
}
