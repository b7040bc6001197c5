package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.ETags;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Writes one day's stops: all of them anew, or single ones. The depot is locked only once the rows have been read. */
@Service
class StopEdits {
    private final Depots depots;
    private final DayRepository days;
    private final StopStore stops;
    private final AddressBook book;
    private final DayWriter writer;
    private final Limits limits;

    StopEdits(Depots depots, DayRepository days, StopStore stops, AddressBook book, DayWriter writer, Limits limits) {
        this.depots = depots;
        this.days = days;
        this.stops = stops;
        this.book = book;
        this.writer = writer;
        this.limits = limits;
    }

    /** @param ifMatch the request's header, if it has one */
    @Transactional
    Stored replace(Depot asRead, LocalDate date, ParcelSource source, @Nullable String ifMatch) {
        return write(asRead, date, source, null, ifMatch);
    }

    /** A stop that is put takes the position of the one with its id, or else goes last. */
    @Transactional
    Stored patch(Depot asRead, LocalDate date, ParcelSource put, List<String> remove, @Nullable String ifMatch) {
        return write(asRead, date, put, remove, ifMatch);
    }

    /** Locks the depot, and gives the highest of the day's ids that are plain numbers; 0 if there is none. */
    @Transactional(propagation = Propagation.MANDATORY)
    long highestNumber(String depotId, LocalDate date) {
        depots.lockOnly(depotId);
        return days.find(depotId, date).map(stops::read).orElse(List.of()).stream()
                .map(StopRow::id)
                .filter(id -> id.matches("[0-9]{1,18}"))
                .mapToLong(Long::parseLong)
                .max()
                .orElse(0);
    }

    /** @param remove null if every stop that was not sent goes */
    private Stored write(
            Depot asRead,
            LocalDate date,
            ParcelSource source,
            @Nullable List<String> remove,
            @Nullable String ifMatch) {
        var intake = new Intake(asRead, limits);
        var merger = new ParcelMerger(asRead, limits);
        source.forEach(parcel -> {
            intake.add(parcel);
            merger.add(parcel);
        });
        intake.refuseIfSwapped();
        merger.errors().throwIfAny();

        Depot depot = depots.lock(asRead.id());
        DayEntity day = days.findOrCreate(depot.id(), date);
        ETags.require(ifMatch, "The list of stops", () -> etag(depot, day));
        DayWriter.Batch batch = writer.begin(depot, intake);
        List<StopRow> before = stops.read(day);
        var corrections = new Corrections(depot, before, remove != null);
        List<StopRow> sent = merger.endDay().stream().map(corrections::review).toList();
        List<StopRow> rows = remove == null ? sent : patched(date, before, sent, remove);
        book.correct(depot, corrections.places());
        batch.update(day, before, rows, DayWriter.ids(sent));
        return batch.end(Stream.concat(merger.warnings(), intake.warnings())).tagged(etag(depot, day));
    }

    private List<StopRow> patched(LocalDate date, List<StopRow> before, List<StopRow> put, List<String> remove) {
        Set<String> stored = DayWriter.ids(before);
        Set<String> sent = DayWriter.ids(put);
        Map<String, StopRow> rows = new LinkedHashMap<>();
        Stream.concat(before.stream(), put.stream()).forEach(row -> rows.put(row.id(), row));
        var errors = new InputErrors();
        for (int at = 0; at < remove.size(); at++) {
            String id = remove.get(at);
            String where = "remove[%d]".formatted(at);
            if (sent.contains(id)) {
                errors.add(where, "%s is in put too. Keep it in one of the two lists.".formatted(Problem.quote(id)));
            } else if (!stored.contains(id)) {
                errors.add(where, "%s is no stop of %s. Check the id and the date.".formatted(Problem.quote(id), date));
            }
            rows.remove(id);
        }
        errors.throwIfAny();
        limits.check(Limit.STOPS_PER_DAY, "put", rows.size());
        limits.check(
                Limit.DETAIL_CHARACTERS_PER_DAY,
                "put",
                rows.values().stream().mapToLong(StopRow::characters).sum());
        return new ArrayList<>(rows.values());
    }

    private String etag(Depot depot, DayEntity day) {
        return StopView.etag(StopView.of(stops.read(day), depot));
    }
}
