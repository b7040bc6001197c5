package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.geocoders.Geocoder;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/**
 * The last steps of every write of stops: finds addresses in the address book, puts stops in cells, stores them, and
 * queues the look-up of what is left. The caller holds the depot's lock.
 */
@Component
class DayWriter {
    private final Relocation relocation;
    private final StopStore stops;
    private final AddressBook book;
    private final Geocoder geocoder;
    private final Jobs jobs;
    private final Limits limits;
    private final ApplicationEventPublisher events;

    DayWriter(
            Relocation relocation,
            StopStore stops,
            AddressBook book,
            Geocoder geocoder,
            Jobs jobs,
            Limits limits,
            ApplicationEventPublisher events) {
        this.relocation = relocation;
        this.stops = stops;
        this.book = book;
        this.geocoder = geocoder;
        this.jobs = jobs;
        this.limits = limits;
        this.events = events;
    }

    /** Makes the cells that the upload names. Read stored stops only after this, since it may move them. */
    Batch begin(Depot depot, Intake intake) {
        return new Batch(depot, relocation.admit(depot, intake));
    }

    /** Brings a stored day up to date with the address book. */
    void relocate(Depot depot, DayEntity day, Geocode otherwise) {
        Batch batch = begin(depot, new Intake(depot, limits));
        List<StopRow> before = stops.read(day);
        if (batch.write(day, before, before, Set.of(), otherwise) && day.recorded()) {
            events.publishEvent(new RecordChanged(depot.id(), day.date()));
        }
    }

    /** The state of a stop whose address is not in the book. */
    Geocode unknown() {
        return geocoder.isSet() ? Geocode.PENDING : Geocode.NO_GEOCODER;
    }

    /** One request's days. It keeps none of their stops. */
    final class Batch {
        private final Depot depot;
        private final List<DayEntity> written = new ArrayList<>();
        private final List<DayEntity> teaching = new ArrayList<>();
        private final List<DayEntity> geocoded = new ArrayList<>();
        private Placement placement;
        private long removed;

        private Batch(Depot depot, Placement placement) {
            this.depot = depot;
            this.placement = placement;
        }

        /** Stores a day of a history. The caller tells of the change to the record. */
        void replace(DayEntity day, List<StopRow> sent) {
            store(day, stops.read(day), sent, ids(sent));
        }

        /**
         * Stores a day's stops, and tells of a change to the record.
         *
         * @param sent the ids of those that came in this request; the others keep their cells unless they move
         */
        void update(DayEntity day, List<StopRow> before, List<StopRow> rows, Set<String> sent) {
            if (store(day, before, rows, sent) && day.recorded()) {
                events.publishEvent(new RecordChanged(depot.id(), day.date()));
            }
        }

        /** Ends the request. Call it last: queuing a job takes a lock that all depots share. */
        Stored end(Stream<Warning> warnings) {
            // Newest first, so that an address that comes on every day of a long history is written once.
            teaching.sort(Comparator.comparing(DayEntity::date).reversed());
            teaching.forEach(day -> book.learn(depot, day));
            if (!teaching.isEmpty()) {
                locateAgain();
            }
            var lookups = new LookupTally();
            geocoded.forEach(day -> stops.readGeocoded(day).forEach(row -> lookups.add(day.date(), row)));
            Job job = null;
            if (lookups.anyPending()) {
                LocalDate date = written.size() == 1 ? written.get(0).date() : null;
                job = jobs.submitOnce(Geocoding.KIND, depot.id(), new Geocoding.Order(depot.id(), date), 0);
            }
            long count = written.stream().mapToLong(DayEntity::stopCount).sum();
            return new Stored(
                    written.size(),
                    count,
                    removed,
                    Stream.concat(warnings, lookups.warnings()).toList(),
                    null,
                    job);
        }

        /** Finds the addresses that other rows of the same request came with coordinates for. */
        private void locateAgain() {
            List<LocalDate> changed = new ArrayList<>();
            for (DayEntity day : geocoded) {
                List<StopRow> before = stops.read(day);
                if (write(day, before, before, Set.of(), unknown()) && day.recorded()) {
                    changed.add(day.date());
                }
            }
            changed.stream()
                    .min(Comparator.naturalOrder())
                    .ifPresent(first -> events.publishEvent(new RecordChanged(depot.id(), first)));
        }

        private boolean store(DayEntity day, List<StopRow> before, List<StopRow> rows, Set<String> sent) {
            written.add(day);
            Set<String> kept = ids(rows);
            removed += before.stream().filter(row -> !kept.contains(row.id())).count();
            if (rows.stream()
                    .anyMatch(
                            row -> row.site().geocode() == null && row.details().address() != null)) {
                teaching.add(day);
            }
            if (rows.stream().anyMatch(row -> row.site().geocode() != null)) {
                geocoded.add(day);
            }
            return write(day, before, rows, sent, unknown());
        }

        private boolean write(
                DayEntity day, List<StopRow> before, List<StopRow> rows, Set<String> sent, Geocode otherwise) {
            List<StopRow> located = book.locate(depot, rows, otherwise);
            Set<String> toPlace = new HashSet<>(sent);
            var moved = new Intake(depot, limits);
            for (int at = 0; at < rows.size(); at++) {
                StopRow row = located.get(at);
                if (row.located() && !row.place().equals(rows.get(at).site().point())) {
                    toPlace.add(row.id());
                    moved.add(new Parcel(day.date(), "stop " + Problem.quote(row.id()), row));
                }
            }
            List<StopRow> stored = before;
            if (!moved.namedCells().isEmpty()) {
                // A cell that only stops without a place have named can be made now. That may move any stored stop.
                placement = relocation.admit(depot, moved);
                stored = stops.read(day);
                located.stream().filter(row -> row.membership().isDisplaced()).forEach(row -> toPlace.add(row.id()));
            }
            List<StopRow> after = located.stream()
                    .map(row -> toPlace.contains(row.id()) ? placement.place(row) : row)
                    .toList();
            return stops.replace(depot, day, stored, after);
        }
    }

    static Set<String> ids(List<StopRow> rows) {
        return rows.stream().map(StopRow::id).collect(Collectors.toSet());
    }
}
