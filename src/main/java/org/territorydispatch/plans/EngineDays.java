package org.territorydispatch.plans;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Renumbered;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.matrices.DayTravel;
import org.territorydispatch.plans.DayReader.Morning;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;

/** Turns a stored day into the engine's problem. Roads take their time, so call it outside transactions. */
@Component
class EngineDays {
    private final DayTravel dayTravel;
    private final Limits limits;

    EngineDays(DayTravel dayTravel, Limits limits) {
        this.limits = limits;
        this.dayTravel = dayTravel;
    }

    Day of(Morning morning, List<Driver> drivers, Progress progress) {
        DayFacts facts = morning.facts();
        List<Stop> stops = List.copyOf(facts.stops().values());
        Travel travel = facts.times().travel(dayTravel.between(facts.depot(), facts.date(), stops, drivers, progress));
        return new Day(stops, drivers, travel, facts.depot().costs(), morning.levels());
    }

    /**
     * The day for pricing given routes while the caller waits. It is refused if it needs more memory than a job may.
     *
     * @param reordered the stops among which a new order is sought; none if every route is kept as given
     */
    Day toPrice(Morning morning, List<Driver> drivers, Collection<String> reordered) {
        DayFacts facts = morning.facts();
        List<Stop> stops = List.copyOf(facts.stops().values());
        Set<String> ids = Set.copyOf(reordered);
        int places = stops.size() + Day.ownPlacesOf(drivers).size();
        // A new order may begin or end with any of the stops, so the drivers' own places are among them.
        int[] together = Renumbered.places(IntStream.range(0, places)
                .filter(at -> at < stops.size() ? ids.contains(stops.get(at).id()) : !ids.isEmpty())
                .toArray());
        long bytes = dayTravel.bytesNeededOnDemand(facts.depot(), facts.date(), places, together.length - 1)
                + (ids.isEmpty() ? 0 : Planner.bytesNeeded(ids.size(), 1, 1));
        limits.check(Limit.JOB_MEGABYTES, "routes", Math.ceil(bytes / (double) (1 << 20)));
        Travel travel = facts.times().travel(dayTravel.onDemand(facts.depot(), facts.date(), stops, drivers, together));
        return new Day(stops, drivers, travel, facts.depot().costs(), morning.levels());
    }

    /** The most memory that planning the day holds, its travel included. */
    long bytesToPlan(DayFacts facts, List<Driver> drivers) {
        int stops = facts.stops().size();
        return dayTravel.bytesNeeded(
                        facts.depot(),
                        facts.date(),
                        stops + Day.ownPlacesOf(drivers).size())
                + Planner.bytesNeeded(
                        stops, drivers.size(), Runtime.getRuntime().availableProcessors());
    }
}
