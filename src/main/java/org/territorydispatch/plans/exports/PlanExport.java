package org.territorydispatch.plans.exports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.plans.RouteView;

/** The part of a plan that goes into a file: all of it, or one driver's route. */
record PlanExport(
        String depotId, LocalDate date, Point depot, List<RouteView> routes, List<UnassignedStop> unassigned) {

    /** The depot, the route's stops, and the depot again. */
    List<Point> places(RouteView route) {
        var places = new ArrayList<>(List.of(depot));
        route.stops().forEach(stop -> places.add(new Point(stop.lat(), stop.lon())));
        places.add(depot);
        return places;
    }
}
