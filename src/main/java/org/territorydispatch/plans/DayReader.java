package org.territorydispatch.plans;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.demand.DayStops;
import org.territorydispatch.demand.Days;
import org.territorydispatch.demand.StopLookup;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.depots.RosterEntry;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.designs.Designs;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.familiarity.Familiarity;
import org.territorydispatch.times.DepotTimes;
import org.territorydispatch.times.TimeFits;

/** Reads a day from one snapshot of the database, so that stops, cells, cores and levels agree with each other. */
@Component
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
class DayReader {
    private final Depots depots;
    private final Rosters rosters;
    private final DepotCells cells;
    private final Days days;

    private final Familiarity familiarity;
    private final Designs designs;
    private final StopLookup lookup;
    private final RecentDays recentDays;
    private final TimeFits timeFits;

    /** A day with what the recorded days before it left behind. */
    record Morning(DayFacts facts, PerformanceMatrix levels, Territories territories) {
        Morning with(DayFacts other) {
            return new Morning(other, levels, territories);
        }
    }

    DayReader(
            Depots depots,
            Rosters rosters,
            DepotCells cells,
            Days days,
            Familiarity familiarity,
            Designs designs,
            StopLookup lookup,
            RecentDays recentDays,
            TimeFits timeFits) {
        this.depots = depots;
        this.rosters = rosters;
        this.cells = cells;
        this.days = days;

        this.familiarity = familiarity;
        this.designs = designs;
        this.lookup = lookup;
        this.recentDays = recentDays;
        this.timeFits = timeFits;
    }

    /** @param hourConsistency null for the depot's own; at 0 the morning has no usual hours */
    Morning morning(String depotId, LocalDate date, @Nullable Double hourConsistency) {
        DayFacts facts = facts(depotId, date);
        Territories territories = recentDays
                .territories(facts.depot(), date, hourConsistency)
                .withDesign(facts.coreOwners(), facts.outlook());
        return new Morning(facts, familiarity.before(facts.depot(), date), territories);
    }

    /** Enough to price given routes, and quicker to read: it has no territories. */
    Morning forPricing(String depotId, LocalDate date) {
        DayFacts facts = facts(depotId, date);
        return new Morning(facts, familiarity.before(facts.depot(), date), Territories.NONE);
    }

    DayFacts facts(String depotId, LocalDate date) {
        Depot depot = depots.get(depotId);
        DayStops day = days.stops(depot, Calendar.require("date", date));
        Map<String, String> names = new HashMap<>();
        for (RosterEntry entry : rosters.list(depotId)) {
            if (entry.name() != null) {
                names.put(entry.id(), entry.name());
            }
        }
        DepotTimes times = timeFits.active(depot);
        Roster roster = rosters.of(depot);
        Map<String, Stop> stops = DayFacts.byId(times.stops(day), Stop::id);
        Map<String, String> unlocated = new LinkedHashMap<>();
        days.unlocated(depotId, date).forEach(stop -> unlocated.put(stop.id(), stop.message()));
        Map<String, DoneStop> done = DayFacts.byId(lookup.done(depotId, date), DoneStop::id);
        done.keySet().retainAll(stops.keySet());
        return new DayFacts(
                depot,
                date,
                stops,
                unlocated,
                days.coarselyLocated(depotId, date),
                done,
                lookup.doneByNobody(depotId, date),
                day.version(),
                DayFacts.byId(times.drivers(roster.drivers(date)), Driver::id),
                roster,
                names,
                cells.list(depotId).stream().map(DepotCell::id).collect(Collectors.toSet()),
                designs.active(depotId).orElse(null),
                times);
    }
}
