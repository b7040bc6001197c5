package org.territorydispatch.simulations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.cells.Histories;
import org.territorydispatch.cells.RecentHistory;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.designs.ActiveDesign;
import org.territorydispatch.designs.Designs;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.simulation.Workday;
import org.territorydispatch.familiarity.Familiarity;
import org.territorydispatch.plans.RecentDays;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.roads.Roads;
import org.territorydispatch.simulations.Replay.Crew;
import org.territorydispatch.times.DepotTimes;
import org.territorydispatch.times.ScannedDays;
import org.territorydispatch.times.TimeFits;

/** Reads the days of a replay, and what stood before them, from one snapshot of the database. */
@Component
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
class PastReader {
    private final Depots depots;
    private final Rosters rosters;
    private final DeliveryRecord record;
    private final Histories histories;
    private final Familiarity familiarity;
    private final Designs designs;
    private final RecentDays recentDays;
    private final TimeFits timeFits;
    private final Roads roads;
    private final Limits limits;

    /**
     * @param days with the active time fit applied
     * @param deliveries by day, that of each of its stops; none unless the crew is as recorded
     * @param stopsLeftOut those that the recorded crew has no part in, or whose place is out of reach
     * @param candidates those who may get a core area that is made for the replay, without the time fit
     * @param training the days to make cells and cores from: those before the first, else the replayed ones
     * @param levels as the first day found them, like {@code territories}
     */
    record Past(
            List<Workday> days,
            List<List<Delivery>> deliveries,
            int stopsLeftOut,
            Roster roster,
            List<Driver> candidates,
            RecentHistory training,
            PerformanceMatrix levels,
            Territories territories,
            @Nullable ActiveDesign design,
            DepotTimes times) {}

    PastReader(
            Depots depots,
            Rosters rosters,
            DeliveryRecord record,
            Histories histories,
            Familiarity familiarity,
            Designs designs,
            RecentDays recentDays,
            TimeFits timeFits,
            Roads roads,
            Limits limits) {
        this.depots = depots;
        this.rosters = rosters;
        this.record = record;
        this.histories = histories;
        this.familiarity = familiarity;
        this.designs = designs;
        this.recentDays = recentDays;
        this.timeFits = timeFits;
        this.roads = roads;
        this.limits = limits;
    }

    /** The replay's size, judged by its last day; or the refusal that {@link #read} would give. */
    StudySize size(Replay replay) {
        Depot depot = depots.get(replay.depot());
        List<LocalDate> dates = dates(depot, replay);
        Roster roster = roster(depot, replay, dates.get(0));
        for (int at = dates.size() - 1; at >= 0; at--) {
            RecordedDay last = usable(record.day(depot, dates.get(at)), replay);
            if (!last.stops().isEmpty()) {
                int stops = (int) Math.ceil(last.stops().size() * replay.demandFactor());
                limits.check(Limit.STOPS_PER_DAY, "demandFactor", stops);
                return StudySize.ofRecorded(
                        dates.size(),
                        stops,
                        drivers(roster, last, replay).size(),
                        histories.bytesNeeded(depot.id()) + roads.bytesNeeded(depot.travel(), stops + 1));
            }
        }
        throw noDays(depot, replay);
    }

    Past read(Replay replay) {
        Depot depot = depots.get(replay.depot());
        List<LocalDate> dates = dates(depot, replay);
        Roster roster = roster(depot, replay, dates.get(0));
        DepotTimes times = timeFits.active(depot);
        List<Workday> days = new ArrayList<>();
        List<List<Delivery>> deliveries = new ArrayList<>();
        int leftOut = 0;
        LocalDate first = null;
        for (LocalDate date : dates) {
            RecordedDay whole = record.day(depot, date);
            RecordedDay day = times.day(usable(whole, replay));
            leftOut += whole.stops().size() - day.stops().size();
            if (!day.stops().isEmpty()) {
                first = first == null ? date : first;
                days.add(new Workday(ScannedDays.stops(day), times.drivers(drivers(roster, day, replay)), date));
                if (replay.crew() == Crew.AS_RECORDED) {
                    deliveries.add(ScannedDays.deliveries(day, depot.clock(date)));
                }
            }
        }
        if (first == null) {
            throw noDays(depot, replay);
        }
        RecentHistory earlier = histories.upTo(depot.id(), first.minusDays(1));
        return new Past(
                days,
                deliveries,
                leftOut,
                roster,
                replay.crew() == Crew.AS_RECORDED ? roster.named(first, regulars(days)) : roster.drivers(first),
                earlier.days().isEmpty() ? histories.upTo(depot.id(), dates.get(dates.size() - 1)) : earlier,
                familiarity.before(depot, first),
                recentDays.territories(depot, first, replay.hourConsistency()),
                designs.active(depot.id()).orElse(null),
                times);
    }

    private List<LocalDate> dates(Depot depot, Replay replay) {
        List<LocalDate> dates = record.dates(depot.id(), replay.from(), replay.to());
        if (dates.isEmpty()) {
            throw noDays(depot, replay);
        }
        int skipped = replay.from() == null ? Math.max(0, dates.size() - replay.usualDays()) : 0;
        limits.check(Limit.SIMULATION_DAYS, "from", dates.size() - skipped);
        return dates.subList(skipped, dates.size());
    }

    private Roster roster(Depot depot, Replay replay, LocalDate date) {
        Roster roster = rosters.of(depot);
        if (replay.crew() != Crew.AS_RECORDED && roster.drivers(date).isEmpty()) {
            throw Problem.conflict("Depot %s has no drivers to simulate. PUT its roster first.".formatted(depot.id()));
        }
        return roster;
    }

    private static RecordedDay usable(RecordedDay day, Replay replay) {
        return replay.crew() == Crew.AS_RECORDED
                ? new RecordedDay(
                        day.date(),
                        day.stops().stream()
                                .filter(stop -> stop.driver() != null && !stop.outOfReach())
                                .toList())
                : day;
    }

    private static List<Driver> drivers(Roster roster, RecordedDay day, Replay replay) {
        if (replay.crew() == Crew.AS_RECORDED) {
            return roster.named(day.date(), ScannedDays.drivers(day));
        }
        List<Driver> onDuty = roster.onDuty(day.date());
        return onDuty.isEmpty() && replay.crew() == Crew.NEVER_NOBODY ? roster.drivers(day.date()) : onDuty;
    }

    /** The drivers of these days, those who drove on most of them first, and as many as the fullest day had. */
    private static List<String> regulars(List<Workday> days) {
        Map<String, Integer> driven = new TreeMap<>();
        days.forEach(day -> day.drivers().forEach(driver -> driven.merge(driver.id(), 1, Integer::sum)));
        return driven.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(days.stream().mapToInt(day -> day.drivers().size()).max().orElse(0))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Problem noDays(Depot depot, Replay replay) {
        return Problem.conflict(
                "Depot %s has no recorded day with stops%s in that range. POST its history, or widen from and to."
                        .formatted(
                                depot.id(),
                                replay.crew() == Crew.AS_RECORDED
                                        ? " that name their driver, as as-driven needs,"
                                        : ""));
    }
}
