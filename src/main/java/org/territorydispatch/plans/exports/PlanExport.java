package org.territorydispatch.plans.exports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.plans.RouteView;
import org.territorydispatch.plans.RouteView.RouteStop;
import org.territorydispatch.plans.StopState;

/** The part of a plan that goes into a file: all of it, or one driver's route. */
record PlanExport(
        String depotId, LocalDate date, Point depot, List<RouteView> routes, List<UnassignedStop> unassigned) {

    Stream<StopState> states() {
        return Stream.concat(
                routes.stream().flatMap(route -> route.stops().stream()).map(RouteStop::state),
                unassigned.stream().map(UnassignedStop::state));
    }

    /** The depot, the route's stops, and the depot again. */
    List<Point> places(RouteView route) {
        var places = new ArrayList<>(List.of(depot));
        route.stops().forEach(stop -> places.add(stop.place()));
        places.add(depot);
        return places;
    }
}
