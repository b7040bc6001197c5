package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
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

            @Schema(description = "Stop ids, in the order driven", requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            List<String> stops) {}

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
            } else if (route.stops() == null) {
                errors.add(where + ".stops", "This is missing. List the stops' ids in the order driven.");
            } else {
                itineraries.add(new Itinerary(route.driver(), route.stops()));
            }
        }
        errors.throwIfAny();
        return itineraries;
    }
}
