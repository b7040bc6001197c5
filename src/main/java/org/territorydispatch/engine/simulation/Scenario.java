package org.territorydispatch.engine.simulation;

import java.util.List;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelModel;

/**
 * What every run of a simulation shares.
 *
 * @param days at least one
 * @param levels as they stand before the first day
 * @param territories the cores, the dial, and the visits before the first day
 */
public record Scenario(
        Point depot,
        TravelModel travel,
        Costs costs,
        LearningCurve curve,
        List<Workday> days,
        PerformanceMatrix levels,
        Territories territories) {

    public Scenario {
        if (days.isEmpty()) {
            throw new IllegalArgumentException("A simulation needs at least one day");
        }
        days = List.copyOf(days);
    }

    /** The same scenario with the dial turned. */
    public Scenario withConsistency(double dial) {
        return new Scenario(depot, travel, costs, curve, days, levels, territories.withConsistency(dial));
    }
}
