package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.engine.routing.Driver;

/** The drivers to whom a plan gives a route because their calendar had them at work when it was made. */
record Crew(@JsonValue List<String> drivers) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Crew {}

    static Crew of(List<RouteView> routes, DayFacts facts, PlanOrigin origin) {
        Set<String> onDuty = facts.onDuty(origin).stream().map(Driver::id).collect(Collectors.toSet());
        return new Crew(routes.stream()
                .map(RouteView::driver)
                .filter(driver ->
                        onDuty.contains(driver) && !origin.presentDrivers().contains(driver))
                .toList());
    }

    /** Those whom this roster's calendars keep away on the date. */
    List<String> away(Roster roster, LocalDate date) {
        return drivers.stream()
                .filter(driver -> !roster.calendar(driver).isOnDuty(date))
                .toList();
    }
}
