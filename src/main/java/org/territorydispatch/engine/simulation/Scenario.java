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
 * @param territories the cores, the dials, the learning curve, and the visits before the first day
 */
public record Scenario(
        Point depot,
        TravelModel travel,
        Costs costs,
        List<Workday> days,
        PerformanceMatrix levels,
        Territories territories) {

    public Scenario {
        if (days.isEmpty()) {
            throw new IllegalArgumentException("A simulation needs at least one day");
        }
        days = List.copyOf(days);
    }

    /** @param curve replaces that of the territories */
    public Scenario(
            Point depot,
            TravelModel travel,
            Costs costs,
            LearningCurve curve,
            List<Workday> days,
            PerformanceMatrix levels,
            Territories territories) {
        this(depot, travel, costs, days, levels, territories.withCurve(curve));
    }

    public LearningCurve curve() {
        return territories.curve();
    }

    public Scenario withDays(List<Workday> others) {
        return new Scenario(depot, travel, costs, others, levels, territories);
    }

    public Scenario withTerritories(Territories others) {
        return new Scenario(depot, travel, costs, days, levels, others);
    }

    public Scenario withHourConsistency(double dial) {
        return withTerritories(territories.withHourConsistency(dial));
    }

    /** The same scenario with the dial turned. */
    public Scenario withConsistency(double dial) {
        return withTerritories(territories.withConsistency(dial));
    }
}
