package org.territorydispatch.simulations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.cells.Histories;
import org.territorydispatch.cells.RecentHistory;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.designs.ActiveDesign;
import org.territorydispatch.designs.Designs;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.simulation.Workday;
import org.territorydispatch.familiarity.Familiarity;
import org.territorydispatch.plans.HandOvers;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.roads.Roads;

/** Reads the days that a study names, and what stood before them, from one snapshot of the database. */
@Component
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
class PastReader {
    private final Depots depots;
    private final Rosters rosters;
    private final DeliveryRecord record;
    private final Histories histories;
    private final Familiarity familiarity;
    private final Designs designs;
    private final HandOvers handOvers;
    private final Roads roads;
    private final Limits limits;

    /**
     * @param training the days to make cells and cores from: those before the first, else the simulated ones
     * @param levels as the first day found them
     * @param daysBeforeOwner by core cell, how many of the recent days came before it had its present owner
     * @param reserves the drivers who were long unseen on the first day
     */
    record Past(
            List<LocalDate> dates,
            List<Workday> days,
            RecentHistory training,
            PerformanceMatrix levels,
            List<Set<Visit>> recentVisits,
            @Nullable ActiveDesign design,
            Map<String, Integer> daysBeforeOwner,
            Set<String> reserves) {}

    PastReader(
            Depots depots,
            Rosters rosters,
            DeliveryRecord record,
            Histories histories,
            Familiarity familiarity,
            Designs designs,
            HandOvers handOvers,
            Roads roads,
            Limits limits) {
        this.depots = depots;
        this.rosters = rosters;
        this.record = record;
        this.histories = histories;
        this.familiarity = familiarity;
        this.designs = designs;
        this.handOvers = handOvers;
        this.roads = roads;
        this.limits = limits;
    }

    /** The study's size, judged by its last day; or the refusal that {@link #read} would give. */
    StudySize size(String depotId, Study study) {
        Depot depot = depots.get(depotId);
        List<LocalDate> dates = dates(depot, study);
        Workday last = workday(depot, dates.get(dates.size() - 1));
        long travelBytes = roads.bytesNeeded(depot.travel(), last.stops().size() + 1);
        return StudySize.ofRecorded(dates.size(), last, histories.bytesNeeded(depotId) + travelBytes);
    }

    Past read(String depotId, Study study) {
        Depot depot = depots.get(depotId);
        List<LocalDate> dates = new ArrayList<>();
        List<Workday> days = new ArrayList<>();
        for (LocalDate date : dates(depot, study)) {
            Workday day = workday(depot, date);
            if (!day.stops().isEmpty()) {
                dates.add(date);
                days.add(day);
            }
        }
        if (days.isEmpty()) {
            throw noDays(depot);
        }
        LocalDate first = dates.get(0);
        RecentHistory earlier = histories.upTo(depotId, first.minusDays(1));
        ActiveDesign design = designs.active(depotId).orElse(null);
        return new Past(
                dates,
                days,
                earlier.days().isEmpty() ? histories.upTo(depotId, dates.get(dates.size() - 1)) : earlier,
                familiarity.before(depot, first),
                record.recentVisits(depotId, first),
                design,
                handOvers.daysBeforeOwner(depot, first),
                record.longUnseen(depotId, first));
    }

    private List<LocalDate> dates(Depot depot, Study study) {
        List<LocalDate> dates = record.dates(depot.id(), study.from(), study.to());
        if (dates.isEmpty()) {
            throw noDays(depot);
        }
        int skipped = study.from() == null ? Math.max(0, dates.size() - RequestCheck.USUAL_DAYS) : 0;
        limits.check(Limit.SIMULATION_DAYS, "from", dates.size() - skipped);
        return dates.subList(skipped, dates.size());
    }

    private Workday workday(Depot depot, LocalDate date) {
        List<Stop> stops =
                record.day(depot, date).stops().stream().map(RecordedStop::stop).toList();
        var day = new Workday(stops, rosters.drivers(depot, date));
        if (day.drivers().isEmpty()) {
            throw Problem.conflict("Depot %s has no drivers to simulate. PUT its roster first.".formatted(depot.id()));
        }
        return day;
    }

    private static Problem noDays(Depot depot) {
        return Problem.conflict(
                "Depot %s has no recorded day with stops in that range. POST its history, or widen from and to."
                        .formatted(depot.id()));
    }
}
