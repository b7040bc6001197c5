package org.territorydispatch.designs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.territorydispatch.cells.Demands;
import org.territorydispatch.cells.DepotDemand;
import org.territorydispatch.cells.Histories;
import org.territorydispatch.cells.RecentHistory;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.DriverCalendar;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.depots.Weekday;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.TravelModel;
import org.territorydispatch.familiarity.Familiarity;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.times.DepotTimes;
import org.territorydispatch.times.TimeChecks;
import org.territorydispatch.times.TimeFits;

/** Gathers what a design rests on. */
@Component
class FactReader {
    /** A day tells how many drivers it took only if at least this share of its stops name theirs. */
    private static final double NAMED_SHARE = 0.9;
    /** A driver who is away for over half of this many days from the first is passed over. */
    private static final int DAYS_AHEAD = 56;

    private final Depots depots;
    private final Rosters rosters;
    private final DeliveryRecord record;
    private final DepotCells cells;
    private final Histories histories;
    private final Demands demands;
    private final Familiarity familiarity;
    private final TimeFits timeFits;
    private final TimeChecks timeChecks;

    FactReader(
            Depots depots,
            Rosters rosters,
            DeliveryRecord record,
            DepotCells cells,
            Histories histories,
            Demands demands,
            Familiarity familiarity,
            TimeFits timeFits,
            TimeChecks timeChecks) {
        this.depots = depots;
        this.rosters = rosters;
        this.record = record;
        this.cells = cells;
        this.histories = histories;
        this.demands = demands;
        this.familiarity = familiarity;
        this.timeFits = timeFits;
        this.timeChecks = timeChecks;
    }

    /**
     * Call it outside a transaction: it may ask for road times.
     *
     * @param from the first day that the design is for; null for the day after the record
     */
    DesignFacts read(String depotId, @Nullable LocalDate from, Progress progress) {
        RecentHistory history = histories.upTo(depotId, null);
        LocalDate first = firstDay(history.depot(), dates(history), from);
        return of(history, staying(history.depot(), first), familiarity.current(depotId), first, progress);
    }

    /** Where the depot's times are far from its record. */
    List<Warning> timeWarnings(String depotId) {
        return timeChecks.warnings(depotId);
    }

    /** For these drivers, from the day after the history. */
    DesignFacts of(RecentHistory history, List<Driver> drivers, PerformanceMatrix levels, Progress progress) {
        return of(history, drivers, levels, firstDay(history.depot(), dates(history), null), progress);
    }

    private DesignFacts of(
            RecentHistory history, List<Driver> drivers, PerformanceMatrix levels, LocalDate first, Progress progress) {
        DepotTimes times = timeFits.active(history.depot());
        TravelModel travel = times.model(depots.travelModel(history.depot(), progress));
        DepotDemand demand = demands.of(times.history(history), travel);
        List<LocalDate> dates = dates(history);
        Map<String, Double> stops =
                demand.cells().stream().collect(Collectors.toMap(CellDemand::id, CellDemand::meanStops));
        Depot depot = demand.depot();
        var problem = new DesignProblem(
                depot.location(),
                demand.cells(),
                demand.days().stream().map(FactReader::pastDay).toList(),
                times.drivers(drivers),
                travel,
                depot.costs(),
                depot.curve(),
                levels);
        List<PlacedCell> placed = history.cells().stream()
                .map(cell -> PlacedCell.of(cell, Figures.fine(stops.getOrDefault(cell.id(), 0.0))))
                .toList();
        Set<String> unseen = dates.isEmpty()
                ? Set.of()
                : record.longUnseen(depot.id(), dates.get(dates.size() - 1).plusDays(1));
        Roster roster = rosters.of(depot);
        Set<String> reserves = drivers.stream()
                .map(Driver::id)
                .filter(id -> unseen.contains(id) || isMostlyAway(roster.calendar(id), first))
                .collect(Collectors.toSet());
        Map<String, Set<DayOfWeek>> workdays = workdays(roster, drivers);
        return new DesignFacts(
                problem.withWorkdays(workdays.isEmpty() ? WeeklyPatterns.workdays(problem.history()) : workdays)
                        .withEvenDays(depot.minDrivers(), depot.balance()),
                placed,
                dates,
                rosters.names(depot.id()),
                reserves,
                !workdays.isEmpty());
    }

    /** The first day that a design is for: the one asked for, else the day after these recorded ones, else today. */
    static LocalDate firstDay(Depot depot, List<LocalDate> recorded, @Nullable LocalDate asked) {
        if (asked != null) {
            return asked;
        }
        return recorded.isEmpty()
                ? LocalDate.now(depot.zone())
                : recorded.get(recorded.size() - 1).plusDays(1);
    }

    /** Today's cells, without their demand. */
    List<PlacedCell> cells(String depotId) {
        return PlacedCell.all(cells.list(depotId));
    }

    /** The roster without those whose last day is before this date, or a 409 if that leaves nobody. */
    List<Driver> staying(Depot depot, LocalDate date) {
        Roster roster = rosters.of(depot);
        List<Driver> all = roster.drivers(date);
        if (all.isEmpty()) {
            throw Problem.conflict(
                    "Depot %s has no drivers to give core areas to. Set its roster with PUT /api/v1/depots/%s/drivers."
                            .formatted(depot.id(), depot.id()));
        }
        List<Driver> staying = all.stream()
                .filter(driver -> !Objects.requireNonNullElse(
                                roster.calendar(driver.id()).lastDay(), date)
                        .isBefore(date))
                .toList();
        if (staying.isEmpty()) {
            throw Problem.conflict(
                    "Every driver of depot %s has a lastDay before %s. Change its roster with PUT /api/v1/depots/%s/drivers."
                            .formatted(depot.id(), date, depot.id()));
        }
        return staying;
    }

    private static boolean isMostlyAway(DriverCalendar calendar, LocalDate first) {
        return 2
                        * first.datesUntil(first.plusDays(DAYS_AHEAD))
                                .filter(calendar::isAway)
                                .count()
                > DAYS_AHEAD;
    }

    /** Of those who have given theirs. */
    private static Map<String, Set<DayOfWeek>> workdays(Roster roster, List<Driver> drivers) {
        Map<String, Set<DayOfWeek>> workdays = new HashMap<>();
        for (Driver driver : drivers) {
            List<Weekday> days = roster.calendar(driver.id()).workdays();
            if (days != null) {
                workdays.put(driver.id(), days.stream().map(Weekday::dayOfWeek).collect(Collectors.toSet()));
            }
        }
        return workdays;
    }

    private static List<LocalDate> dates(RecentHistory history) {
        return history.days().stream().map(RecordedDay::date).toList();
    }

    private static DesignProblem.PastDay pastDay(RecordedDay day) {
        Set<Visit> visits = new HashSet<>();
        Set<String> drivers = new HashSet<>();
        int named = 0;
        for (RecordedStop stop : day.stops()) {
            String driver = stop.driver();
            String cell = stop.stop().cell();
            if (driver != null) {
                named++;
                drivers.add(driver);
                if (cell != null) {
                    visits.add(new Visit(cell, driver));
                }
            }
        }
        return new DesignProblem.PastDay(
                day.stops().stream().map(RecordedStop::stop).toList(),
                named >= NAMED_SHARE * day.stops().size() ? drivers.size() : 0,
                day.date(),
                visits);
    }
}
