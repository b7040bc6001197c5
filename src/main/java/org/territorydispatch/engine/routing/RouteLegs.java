package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.List;
import org.territorydispatch.engine.travel.Point;

/** The part of the cost function that does not depend on the time of day. Arrays go by position among the visits. */
final class RouteLegs {
    /** Indexes of the day's stops, and {@link RouteCost#RELOAD}s. */
    final int[] visits;

    final double[] levels;

    /** At the driver's levels and speed. Leg {@code i} leads to visit {@code i}, and the last one to the route's end. */
    final double[] legMinutes;

    final double[] parkingMinutes;

    /** A stop's service at the driver's level, or the time that a reload takes. */
    final double[] workMinutes;

    final List<Violation> violations = new ArrayList<>();
    double distanceKm;
    double load;

    RouteLegs(Day day, Driver driver, int[] visits) {
        this.visits = visits;
        Vehicle van = driver.vehicle();
        levels = new double[visits.length];
        legMinutes = new double[visits.length + 1];
        parkingMinutes = new double[visits.length + 1];
        workMinutes = new double[visits.length];
        Point parked = null;
        for (int at = 0; at < visits.length; at++) {
            if (visits[at] == RouteCost.RELOAD) {
                workMinutes[at] = van.reloadMinutes();
                parked = null;
                continue;
            }
            Stop stop = day.stops().get(visits[at]);
            levels[at] = day.levels().level(stop.cell(), driver.id());
            workMinutes[at] = levels[at] * van.serviceFactor() * stop.serviceMinutes();
            parkingMinutes[at] = van.parkingMinutes() == 0 || stop.place().equals(parked) ? 0 : van.parkingMinutes();
            parked = stop.place();
            load += stop.size();
        }
        int[] path = day.pathOf(driver, visits);
        for (int leg = 0; leg < path.length - 1 && visits.length > 0; leg++) {
            double minutes = day.travel().minutes(path[leg], path[leg + 1]);
            if (Double.isInfinite(minutes)) {
                boolean toStop = leg < visits.length && visits[leg] != RouteCost.RELOAD;
                violations.add(new Violation(
                        Violation.Kind.NO_ROAD,
                        toStop ? day.stops().get(visits[leg]).id() : null,
                        0));
            } else {
                legMinutes[leg] = levels[stopThatPaces(visits, leg)] * minutes / van.speedFactor();
                distanceKm += day.travel().kilometres(path[leg], path[leg + 1]);
            }
        }
        violations.addAll(RouteLoads.violations(day, driver, visits));
    }

    /**
     * The position of the stop whose level a leg takes: the one that it leaves. A leg from the route's start or from a
     * reload leaves no stop, and takes the level of the next.
     */
    static int stopThatPaces(int[] visits, int leg) {
        int at = Math.max(0, leg - 1);
        return visits[at] == RouteCost.RELOAD ? at + 1 : at;
    }
}
