package org.territorydispatch.plans;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.designs.ActiveDesign;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.platform.Problem;

/**
 * What is stored about a day, all read at one moment.
 *
 * @param stops those that have a place, by id, in their stored order
 * @param unlocated by id, why each of the other stops has no place
 * @param coarse the stops for which the geocoder found only a street or an area
 * @param done by id, the stops with a place that actuals report as served
 * @param roster by id, in its order
 * @param driverNames by id, for those who have one
 */
record DayFacts(
        Depot depot,
        LocalDate date,
        Map<String, Stop> stops,
        Map<String, String> unlocated,
        List<String> coarse,
        Map<String, DoneStop> done,
        long stopsVersion,
        Map<String, Driver> roster,
        Map<String, String> driverNames,
        Set<String> cells,
        @Nullable ActiveDesign design) {

    Map<String, String> coreOwners() {
        return design == null ? Map.of() : design.owners();
    }

    Outlook outlook() {
        return design == null ? Outlook.NONE : design.outlook();
    }

    @Nullable
    String designId() {
        return design == null ? null : design.id();
    }

    List<Driver> onDuty(Collection<String> absent) {
        return roster.values().stream()
                .filter(driver -> !absent.contains(driver.id()))
                .toList();
    }

    /** A driver in a message: by name if they have one, and with the id if they share it. */
    String driver(String id) {
        String name = driverNames.get(id);
        if (name == null || name.isBlank()) {
            return Problem.quote(id);
        }
        boolean shared = Collections.frequency(driverNames.values(), name) > 1;
        return Problem.quote(name) + (shared ? " (%s)".formatted(Problem.quote(id)) : "");
    }

    String unknownDriver(@Nullable String id) {
        return "%s is not on the roster. Check the id, or add the driver with PUT /api/v1/depots/%s/drivers."
                .formatted(Problem.quote(id), depot.id());
    }

    /** Why an id is not among {@link #stops}. */
    String unknownStop(@Nullable String id) {
        if (unlocated.containsKey(id)) {
            return "Stop %s has no place yet, so no route can hold it. %s"
                    .formatted(Problem.quote(id), unlocated.get(id));
        }
        return "%s is not a stop of %s. GET /api/v1/depots/%s/days/%s/stops lists them."
                .formatted(Problem.quote(id), date, depot.id(), date);
    }
}
