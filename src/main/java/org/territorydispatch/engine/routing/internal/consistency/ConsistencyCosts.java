package org.territorydispatch.engine.routing.internal.consistency;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Territories;

/**
 * What the search pays, beyond today's minutes, for giving stops to a driver: for taking a cell from its usual drivers,
 * and for moving a stop that an earlier plan had placed. Prices steer the search and are never reported.
 */
public final class ConsistencyCosts {
    private final Day day;
    private final Map<String, Integer> driverIndex;
    private final DayScale scale;
    /** Null where the policy or the dial sets no price on a cell's driver. */
    private final @Nullable VisitValues visitValues;

    private final Map<String, Integer> earlierDriver = new HashMap<>();
    private final double[] free;

    public ConsistencyCosts(
            Day day,
            PlanOptions options,
            Map<String, String> covers,
            Map<String, Integer> driverIndex,
            int[][] neighbours) {
        this.day = day;
        this.driverIndex = driverIndex;
        scale = DayScale.of(day, neighbours);
        Territories territories = options.territories();
        visitValues = options.policy() == Policy.ADAPTIVE && territories.consistency() > 0
                ? new VisitValues(
                        day, territories, new VisitShares(territories, covers, driverIndex.keySet()), scale, neighbours)
                : null;
        for (Itinerary route : options.earlier()) {
            Integer driver = driverIndex.get(route.driver());
            if (driver != null) {
                route.stops().forEach(stop -> earlierDriver.put(stop, driver));
            }
        }
        free = new double[day.drivers().size()];
    }

    /** By driver, for stops of one cell: how far the value of their visit falls short of the best driver's. */
    public double[] of(@Nullable String cell, int[] stops) {
        if ((cell == null || visitValues == null) && earlierDriver.isEmpty()) {
            return free;
        }
        double[] values = new double[free.length];
        if (cell != null && visitValues != null) {
            visitValues.of(cell, stops).forEach((id, value) -> {
                Integer driver = driverIndex.get(id);
                if (driver != null) {
                    values[driver] = value;
                }
            });
        }
        for (int stop : stops) {
            // In a replan, giving a stop to another driver must save a mean stop's minutes.
            Integer driver = earlierDriver.get(day.stops().get(stop).id());
            if (driver != null) {
                values[driver] += scale.stopMinutes();
            }
        }
        double best = Arrays.stream(values).max().orElse(0);
        return Arrays.stream(values).map(own -> best - own).toArray();
    }
}
