package org.territorydispatch.plans;

import static org.territorydispatch.platform.Problem.quote;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.territorydispatch.depots.Duty;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.plans.DayReader.Morning;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.platform.InputErrors;

/** Prices a dispatcher's own routes, exactly as given. */
@Service
class Evaluations {
    private final DayReader reader;
    private final EngineDays engineDays;

    Evaluations(DayReader reader, EngineDays engineDays) {
        this.reader = reader;
        this.engineDays = engineDays;
    }

    Draft evaluate(String depotId, LocalDate date, List<Itinerary> routes) {
        Morning morning = reader.forPricing(depotId, date);
        DayFacts facts = morning.facts();
        Set<String> routed = checkedStops(routes, facts);
        List<String> drivers = routes.stream()
                .filter(route -> !route.stops().isEmpty())
                .map(Itinerary::driver)
                .toList();
        Day day = engineDays.toPrice(morning, facts.named(drivers.stream()), List.of());
        var plan = new Plan(new RoutePricer(day).driveExactly(routes), List.of(), Map.of(), List.of(), 0);
        List<UnassignedStop> leftOut = day.stops().stream()
                .filter(stop -> !routed.contains(stop.id()))
                .map(Reasons::notRouted)
                .toList();
        PlanOrigin origin = PlanOrigin.evaluated(
                facts,
                drivers.stream()
                        .filter(driver -> facts.duty(driver) != Duty.ON_DUTY)
                        .toList());
        return Draft.describe(facts, day, plan, leftOut, origin, null);
    }

    /** The routes may come from JSON or from a table, so a fault is placed by driver and position. */
    private static Set<String> checkedStops(List<Itinerary> routes, DayFacts facts) {
        var errors = new InputErrors();
        Set<String> drivers = new HashSet<>();
        Map<String, String> placeOfStop = new HashMap<>();
        for (Itinerary route : routes) {
            String ofRoute = "route of " + quote(route.driver());
            if (!facts.roster().containsKey(route.driver())) {
                errors.add(ofRoute, facts.unknownDriver(route.driver()));
            } else if (!drivers.add(route.driver())) {
                errors.add(
                        ofRoute,
                        "%s has two routes. Join them, list them as the trips of one route, or give one to another driver."
                                .formatted(facts.driver(route.driver())));
            }
            for (int index = 0; index < route.stops().size() && !errors.isFull(); index++) {
                String stop = route.stops().get(index);
                String where = "%s, position %d".formatted(ofRoute, index + 1);
                String first = placeOfStop.putIfAbsent(stop, where);
                if (!facts.stops().containsKey(stop)) {
                    errors.add(where, facts.unknownStop(stop));
                } else if (first != null) {
                    errors.add(where, "Stop %s is also on the %s. List it once.".formatted(quote(stop), first));
                }
            }
        }
        errors.throwIfAny();
        return placeOfStop.keySet();
    }
}
