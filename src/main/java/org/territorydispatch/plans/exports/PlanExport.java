package org.territorydispatch.plans.exports;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    /**
     * A place on a route, and when the van is there.
     *
     * @param stop null at the route's ends and at a reload
     */
    record Waypoint(
            Point place,
            OffsetDateTime time,
            String name,
            @Nullable RouteStop stop) {}

    /** The route's start, its stops with the depot between trips, and its end if it returns. */
    List<Waypoint> waypoints(RouteView route) {
        var points = new ArrayList<>(List.of(end(route.startLocation(), route.departure(), "Start")));
        Deque<RouteView.Reload> reloads = new ArrayDeque<>(Objects.requireNonNullElse(route.reloads(), List.of()));
        for (RouteStop stop : route.stops()) {
            while (!reloads.isEmpty() && reloads.getFirst().trip() <= stop.tripNumber()) {
                points.add(new Waypoint(depot, reloads.removeFirst().arrival(), depotId, null));
            }
            points.add(new Waypoint(stop.place(), stop.arrival(), stop.id(), stop));
        }
        if (!Boolean.FALSE.equals(route.returns())) {
            points.add(end(route.endLocation(), route.end(), "End"));
        }
        return points;
    }

    List<Point> places(RouteView route) {
        return waypoints(route).stream().map(Waypoint::place).toList();
    }

    private Waypoint end(@Nullable Point own, OffsetDateTime time, String name) {
        return own == null ? new Waypoint(depot, time, depotId, null) : new Waypoint(own, time, name, null);
    }
}
