package org.territorydispatch.plans;

import java.util.Collection;
import java.util.List;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.matrices.DayTravel;
import org.territorydispatch.plans.DayReader.Morning;

/** Turns a stored day into the engine's problem. Roads take their time, so call it outside transactions. */
@Component
class EngineDays {
    private final DayTravel dayTravel;

    EngineDays(DayTravel dayTravel) {
        this.dayTravel = dayTravel;
    }

    Day of(Morning morning, List<Driver> drivers, Progress progress) {
        DayFacts facts = morning.facts();
        List<Stop> stops = List.copyOf(facts.stops().values());
        Travel travel = dayTravel.between(facts.depot(), facts.date(), stops, progress);
        return new Day(stops, drivers, travel, facts.depot().costs(), morning.levels());
    }

    /**
     * The day for pricing given routes while the caller waits.
     *
     * @param reordered the stops among which a new order is sought; none if every route is kept as given
     */
    Day toPrice(Morning morning, List<Driver> drivers, Collection<String> reordered) {
        return of(morning, drivers, Progress.NONE);
    }

    /** The most memory that planning the day holds, its travel included. */
    long bytesToPlan(DayFacts facts, int drivers) {
        int stops = facts.stops().size();
        return dayTravel.bytesNeeded(facts.depot(), facts.date(), stops)
                + Planner.bytesNeeded(stops, drivers, Runtime.getRuntime().availableProcessors());
    }
}
