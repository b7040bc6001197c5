package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.platform.Limits;

/** Takes in past days. Memory holds one day at a time, in whatever order the rows come. */
@Service
public class History {
    private final Depots depots;
    private final Rosters rosters;
    private final DayWriter writer;
    private final DayRepository days;
    private final LastSeen lastSeen;
    private final ObjectProvider<RecordCheck> checks;
    private final Limits limits;
    private final ApplicationEventPublisher events;

    History(
            Depots depots,
            Rosters rosters,
            DayWriter writer,
            DayRepository days,
            LastSeen lastSeen,
            ObjectProvider<RecordCheck> checks,
            Limits limits,
            ApplicationEventPublisher events) {
        this.depots = depots;
        this.rosters = rosters;
        this.writer = writer;
        this.days = days;
        this.lastSeen = lastSeen;
        this.checks = checks;
        this.limits = limits;
        this.events = events;
    }

    /** Replaces these days as a posted history would. A stop's cell counts as named; {@code outOfReach} is ignored. */
    @Transactional
    public void replace(String depotId, List<RecordedDay> history) {
        Depot depot = depots.get(depotId);
        take(depot, sink -> {
            for (RecordedDay day : history) {
                DayClock clock = depot.clock(day.date());
                for (RecordedStop stop : day.stops()) {
                    var delivery = new StopRow.Delivery(stop.driver(), stop.servedAt(), false);
                    sink.accept(new Parcel(
                            day.date(), day.date().toString(), EngineStops.row(stop.stop(), delivery, clock)));
                }
            }
        });
    }

    /** The depot is locked only once all rows have been read. */
    @Transactional(propagation = Propagation.MANDATORY)
    Stored take(Depot asRead, ParcelSource source) {
        var intake = new Intake(asRead, limits);
        try (var spool = new ParcelSpool()) {
            source.forEach(parcel -> {
                intake.add(parcel);
                spool.add(parcel);
            });
            intake.refuseIfSwapped();
            return store(depots.lock(asRead.id()), intake, spool);
        }
    }

    private Stored store(Depot depot, Intake intake, ParcelSpool spool) {
        rosters.enrol(depot.id(), intake.drivers());
        intake.note(rosters.lookAlikes(depot.id(), intake.drivers()));
        UnaryOperator<String> resolver = rosters.resolver(depot.id());
        DayWriter.Batch batch = writer.begin(depot, intake);
        var merger = new ParcelMerger(depot, limits);
        for (DayEntity day : recordedDays(depot.id(), intake.dates())) {
            spool.forEachOf(
                    day.date(),
                    parcel -> merger.add(new Parcel(
                            parcel.date(),
                            parcel.where(),
                            parcel.stop()
                                    .with(DeliveryRecord.renamed(parcel.stop().delivery(), resolver)))));
            List<StopRow> rows = merger.endDay();
            if (merger.errors().isEmpty()) {
                batch.replace(day, rows);
            }
        }
        merger.errors().throwIfAny();
        if (!intake.dates().isEmpty()) {
            events.publishEvent(new DaysReplaced(depot.id(), intake.dates()));
            events.publishEvent(new RecordChanged(depot.id(), intake.dates().first()));
        }
        if (!intake.drivers().isEmpty()) {
            intake.note(checks.stream().flatMap(check -> check.warnings(depot.id()).stream()));
        }
        return batch.end(Stream.of(merger.warnings(), intake.warnings(), lastSeen.warning(depot.id(), intake.drivers()))
                .flatMap(warnings -> warnings));
    }

    private List<DayEntity> recordedDays(String depotId, SortedSet<LocalDate> dates) {
        Map<LocalDate, DayEntity> byDate = new HashMap<>();
        if (!dates.isEmpty()) {
            days.findByDepotIdAndDateBetweenOrderByDate(depotId, dates.first(), dates.last())
                    .forEach(day -> byDate.put(day.date(), day));
        }
        for (LocalDate date : dates) {
            byDate.computeIfAbsent(date, absent -> days.save(new DayEntity(depotId, date)))
                    .markRecorded();
        }
        days.flush();
        return dates.stream().map(byDate::get).toList();
    }
}
