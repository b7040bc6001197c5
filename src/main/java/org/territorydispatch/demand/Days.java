package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.platform.ETags;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;

/** The stops of single days, recorded or still to be planned. */
@Service
public class Days {
    private final Depots depots;
    private final StopEdits edits;
    private final DayRepository days;
    private final StopStore stops;
    private final ApplicationEventPublisher events;

    Days(Depots depots, StopEdits edits, DayRepository days, StopStore stops, ApplicationEventPublisher events) {
        this.depots = depots;
        this.edits = edits;
        this.days = days;
        this.stops = stops;
        this.events = events;
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public DayStops stops(Depot depot, LocalDate date) {
        return days.find(depot.id(), date)
                .map(day -> {
                    DayClock clock = depot.clock(date);
                    List<StopRow> rows = stops.read(day);
                    List<Stop> found = rows.stream()
                            .filter(StopRow::located)
                            .map(row -> EngineStops.of(row, depot, clock))
                            .toList();
                    Set<String> ownMinutes = rows.stream()
                            .filter(row -> row.serviceMinutes() != null)
                            .map(StopRow::id)
                            .collect(Collectors.toSet());
                    return new DayStops(found, day.stopsVersion(), day.recorded(), true, ownMinutes);
                })
                .orElse(new DayStops(List.of(), 0, false, false));
    }

    /** {@link DayStops#version}, without reading the stops. */
    public long version(String depotId, LocalDate date) {
        return days.find(depotId, date).map(DayEntity::stopsVersion).orElse(0L);
    }

    /** The details of a day's stops by id, located or not. A stop without any is left out. */
    public Map<String, StopDetails> details(String depotId, LocalDate date) {
        return days.find(depotId, date).map(stops::details).orElse(Map.of());
    }

    /** The stops that {@link #stops} leaves out, because their addresses have no place. */
    public List<UnlocatedStop> unlocated(String depotId, LocalDate date) {
        return geocoded(depotId, date)
                .filter(row -> !row.located())
                .map(UnlocatedStop::of)
                .toList();
    }

    /** The ids of the stops for which the geocoder found only a street or an area. */
    public List<String> coarselyLocated(String depotId, LocalDate date) {
        return geocoded(depotId, date)
                .filter(row -> row.site().isCoarse())
                .map(StopRow::id)
                .toList();
    }

    /** Gives stored stops these details, by id. The other stops keep theirs, and no plan becomes stale. */
    @Transactional
    public void setDetails(String depotId, LocalDate date, Map<String, StopDetails> details) {
        depots.lock(depotId);
        days.find(depotId, date).ifPresent(day -> {
            List<StopRow> before = stops.read(day);
            stops.update(
                    day,
                    before,
                    before.stream()
                            .map(row -> row.with(details.getOrDefault(row.id(), row.details())))
                            .toList());
        });
    }

    private Stream<StopRow> geocoded(String depotId, LocalDate date) {
        return days.find(depotId, date).map(stops::readGeocoded).orElse(List.of()).stream();
    }

    /** Sets a day's stops as a request would. A stop's cell counts as named. */
    @Transactional
    public void replaceStops(String depotId, LocalDate date, List<Stop> replacements) {
        Depot depot = depots.get(depotId);
        DayClock clock = depot.clock(date);
        take(
                depot,
                date,
                sink -> replacements.forEach(stop -> sink.accept(
                        new Parcel(date, date.toString(), EngineStops.row(stop, StopRow.Delivery.UNKNOWN, clock)))),
                null);
    }

    /** @param ifMatch the request's header, if it has one */
    @Transactional(propagation = Propagation.MANDATORY)
    Stored take(Depot asRead, LocalDate date, ParcelSource source, @Nullable String ifMatch) {
        return edits.replace(asRead, date, source, ifMatch);
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    List<StopView> views(String depotId, LocalDate date) {
        Depot depot = depots.get(depotId);
        return StopView.of(days.find(depotId, date).map(stops::read).orElse(List.of()), depot);
    }

    @Transactional(readOnly = true)
    Paged<DaySummary> list(String depotId, LocalDate from, LocalDate to, Paging paging) {
        Page<DayEntity> page = days.findByDepotIdAndDateBetweenOrderByDateDesc(
                depots.get(depotId).id(), Calendar.clamp(from), Calendar.clamp(to), paging.pageable());
        return paging.of(
                page.map(day -> new DaySummary(day.date(), day.stopCount(), day.recorded()))
                        .toList(),
                page.getTotalElements());
    }

    @Transactional
    void delete(String depotId, LocalDate date, @Nullable String ifMatch) {
        depots.lock(depotId);
        DayEntity day = days.find(depotId, date)
                .orElseThrow(() -> Problem.notFound(
                        "Depot %s has no day %s. GET its days for those that it has.".formatted(depotId, date)));
        ETags.require(ifMatch, "The list of stops", () -> StopView.etag(views(depotId, date)));
        days.delete(day);
        days.flush();
        events.publishEvent(new DaysReplaced(depotId, Set.of(date)));
        if (day.recorded()) {
            events.publishEvent(new RecordChanged(depotId, date));
        }
    }
}
