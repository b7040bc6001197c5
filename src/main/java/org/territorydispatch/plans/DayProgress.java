package org.territorydispatch.plans;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Where the vans of a day's committed plan have got to, by the actuals so far. */
@Service
public class DayProgress {
    private final PlanStore store;

    DayProgress(PlanStore store) {
        this.store = store;
    }

    /** One driver's route at present. Empty without a committed plan or a route in it. Call it outside transactions. */
    public Optional<RouteProgress> route(String depotId, LocalDate date, String driver) {
        return store.committed(depotId, date).map(plan -> store.show(depotId, plan.id())).stream()
                .flatMap(plan -> plan.routes().stream())
                .filter(route -> route.driver().equals(driver))
                .findFirst()
                .map(DayProgress::asPlanned);
    }

    /** Whether the committed plan has this stop on this driver's route. */
    public boolean holds(String depotId, LocalDate date, String driver, String stopId) {
        return store.committed(depotId, date)
                .filter(plan ->
                        driver.equals(RouteView.driverByStop(plan.routes()).get(stopId)))
                .isPresent();
    }

    private static RouteProgress asPlanned(RouteView route) {
        List<RouteProgress.StopProgress> stops = route.stops().stream()
                .sorted(Comparator.comparing(stop -> stop.state().done() == null))
                .map(stop -> new RouteProgress.StopProgress(
                        stop.id(),
                        stop.state().done() == null ? "open" : "delivered",
                        stop.state().done() == null ? stop.arrival() : null,
                        false,
                        null,
                        null,
                        stop.lat(),
                        stop.lon(),
                        stop.windowStart(),
                        stop.windowEnd(),
                        null,
                        stop.size(),
                        null,
                        stop.state().details()))
                .toList();
        int done = (int) stops.stream().filter(stop -> stop.eta() == null).count();
        return new RouteProgress(
                route.driver(), route.driverName(), done, 0, stops.size() - done, 0, route.end(), false, stops);
    }
}
