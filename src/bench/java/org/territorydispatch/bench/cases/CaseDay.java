package org.territorydispatch.bench.cases;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Stop;

/**
 * One day of a case.
 *
 * @param stops parcels merged; they have cells only where the data name them
 * @param driverByStop who really served each stop; empty where the data do not say
 */
public record CaseDay(LocalDate date, List<Stop> stops, Map<String, String> driverByStop) {
    /** Who really served which cell. */
    public Set<Visit> visits() {
        return stops.stream()
                .filter(stop -> stop.cell() != null && driverByStop.containsKey(stop.id()))
                .map(stop -> new Visit(stop.cell(), driverByStop.get(stop.id())))
                .collect(Collectors.toUnmodifiableSet());
    }
}
