package org.territorydispatch.plans;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.demand.DayStops;
import org.territorydispatch.demand.Days;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.demand.StopLookup;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.RosterEntry;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.designs.Designs;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.familiarity.Familiarity;

/** Reads a day from one snapshot of the database, so that stops, cells, cores and levels agree with each other. */
@Component
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
class DayReader {
    private final Depots depots;
    private final Rosters rosters;
    private final DepotCells cells;
    private final Days days;
    private final DeliveryRecord deliveries;
    private final Familiarity familiarity;
    private final Designs designs;
    private final StopLookup lookup;
    private final HandOvers handOvers;

    /** A day with what the recorded days before it left behind. */
    record Morning(DayFacts facts, PerformanceMatrix levels, Territories territories) {}

    DayReader(
            Depots depots,
            Rosters rosters,
            DepotCells cells,
            Days days,
            DeliveryRecord deliveries,
            Familiarity familiarity,
            Designs designs,
            StopLookup lookup,
            HandOvers handOvers) {
        this.depots = depots;
        this.rosters = rosters;
        this.cells = cells;
        this.days = days;
        this.deliveries = deliveries;
        this.familiarity = familiarity;
        this.designs = designs;
        this.lookup = lookup;
        this.handOvers = handOvers;
    }

    Morning morning(String depotId, LocalDate date) {
        DayFacts facts = facts(depotId, date);
        List<Set<Visit>> recent = deliveries.recentVisits(depotId, date);
        Territories territories = new Territories(
                        facts.coreOwners(),
                        recent,
                        facts.depot().consistency(),
                        0,
                        facts.outlook(),
                        facts.depot().curve())
                .withDaysBeforeOwner(handOvers.daysBeforeOwner(facts.depot(), date))
                .withReserves(deliveries.longUnseen(depotId, date));
        return new Morning(facts, familiarity.before(facts.depot(), date), territories);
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
        Map<String, Stop> stops = byId(day.stops(), Stop::id);
        Map<String, String> unlocated = new LinkedHashMap<>();
        days.unlocated(depotId, date).forEach(stop -> unlocated.put(stop.id(), stop.message()));
        Map<String, DoneStop> done = byId(lookup.done(depotId, date), DoneStop::id);
        done.keySet().retainAll(stops.keySet());
        return new DayFacts(
                depot,
                date,
                stops,
                unlocated,
                days.coarselyLocated(depotId, date),
                done,
                day.version(),
                byId(rosters.drivers(depot, date), Driver::id),
                names,
                cells.list(depotId).stream().map(DepotCell::id).collect(Collectors.toSet()),
                designs.active(depotId).orElse(null));
    }

    private static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        Map<String, T> byId = new LinkedHashMap<>();
        items.forEach(item -> byId.put(id.apply(item), item));
        return byId;
    }
}
