package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.geocoders.Geocoder;
import org.territorydispatch.geocoders.GeocoderFailure;
import org.territorydispatch.geocoders.Match;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Retention;

/**
 * Asks the geocoder for the addresses that the address book lacks. Each answer goes into the book as it comes, so a
 * rerun asks only for the rest; a day's stops are then updated in one short transaction.
 */
@Service
public class Geocoding implements JobHandler<Geocoding.Order> {
    static final JobKind<Order> KIND = new JobKind<>("geocode", Lane.DESIGNS, Order.class);

    private static final Logger LOG = LoggerFactory.getLogger(Geocoding.class);
    /** After so many failed addresses in a row, the geocoder is taken to be down. */
    private static final int MOST_FAILURES = 3;
    /** A match farther from the depot is taken for a namesake, however far the shifts reach. */
    private static final double FARTHEST_KM = 200;

    private final Depots depots;
    private final DayRepository days;
    private final StopStore stops;
    private final AddressBook book;
    private final DayWriter writer;
    private final Geocoder geocoder;
    private final Jobs jobs;
    private final TransactionTemplate transactions;
    /** Keep a plan and the day's look-up job, when they run side by side, from both asking for one address. */
    private final List<Object> turns = Stream.generate(Object::new).limit(256).toList();

    /** @param date null for all of the depot's days */
    record Order(String depotId, @Nullable LocalDate date) {}

    Geocoding(
            Depots depots,
            DayRepository days,
            StopStore stops,
            AddressBook book,
            DayWriter writer,
            Geocoder geocoder,
            Jobs jobs,
            TransactionTemplate transactions) {
        this.depots = depots;
        this.days = days;
        this.stops = stops;
        this.book = book;
        this.writer = writer;
        this.geocoder = geocoder;
        this.jobs = jobs;
        this.transactions = transactions;
    }

    @Override
    public JobKind<Order> kind() {
        return KIND;
    }

    @Override
    public Outcome run(Order order, JobContext context) {
        List<LocalDate> dates =
                order.date() == null ? stops.datesAwaitingGeocoder(order.depotId()) : List.of(order.date());
        var run = new Run();
        for (int at = 0; at < dates.size() && !context.progress().finishRequested(); at++) {
            run.locate(order.depotId(), dates.get(at), context.progress().step(at, dates.size()));
        }
        if (run.failure != null) {
            throw Problem.unavailable(("The geocoder %s, so some stops are not located. They are tried again later, and"
                            + " when their day is planned. Have the operator check the server at DISPATCH_GEOCODER_URL.")
                    .formatted(run.failure));
        }
        return () -> "/api/v1/depots/" + order.depotId() + "/days"
                + (order.date() == null ? "" : "/" + order.date() + "/stops");
    }

    /**
     * Completes a day's look-ups before it is planned, as far as the geocoder answers. Call it outside a transaction,
     * and before reading the stops.
     */
    public void finish(String depotId, LocalDate date, Progress progress) {
        new Run().locate(depotId, date, progress);
    }

    /** Takes up what a failed or cancelled job has left, and what was sent before there was a geocoder. */
    @Scheduled(initialDelayString = Retention.SWEEP, fixedDelayString = Retention.SWEEP)
    void retry() {
        for (String depotId : geocoder.isSet() ? stops.depotsAwaitingGeocoder() : List.<String>of()) {
            try {
                jobs.submitOnce(KIND, depotId, new Order(depotId, null), 0);
            } catch (Problem full) {
                LOG.warn("The look-ups of depot {} wait for the next sweep: {}", depotId, full.getMessage());
            }
        }
    }

    /** One pass over some days, which stops asking once the geocoder seems down. */
    private final class Run {
        private int failuresInARow;
        private @Nullable String failure;

        void locate(String depotId, LocalDate date, Progress progress) {
            List<StopRow> rows =
                    days.find(depotId, date).map(stops::readGeocoded).orElse(List.of());
            if (rows.isEmpty()) {
                return;
            }
            Depot depot = depots.get(depotId);
            if (geocoder.isSet()) {
                askAll(depot, rows, progress);
            }
            Geocode otherwise = failure == null ? writer.unknown() : Geocode.GEOCODER_DOWN;
            if (!book.locate(depot, rows, otherwise).equals(rows)) {
                transactions.executeWithoutResult(transaction -> {
                    Depot locked = depots.lock(depotId);
                    days.find(depotId, date).ifPresent(day -> writer.relocate(locked, day, otherwise));
                });
            }
        }

        private void askAll(Depot depot, List<StopRow> rows, Progress progress) {
            List<StopRow> open = new ArrayList<>(
                    rows.stream().filter(row -> row.site().awaitsGeocoder()).toList());
            // In a new order each time, so that addresses on which the server fails do not always stop the others.
            Collections.shuffle(open);
            Set<AddressKey> asked = new HashSet<>();
            for (int at = 0; at < open.size() && failuresInARow < MOST_FAILURES && !progress.finishRequested(); at++) {
                progress.report((double) at / open.size());
                AddressKey key = open.get(at).addressKey();
                if (asked.add(key)) {
                    synchronized (turns.get(Math.floorMod(Objects.hash(depot.id(), key), turns.size()))) {
                        if (book.find(depot, List.of(key)).isEmpty()) {
                            ask(
                                    depot,
                                    key,
                                    Objects.requireNonNullElse(
                                            open.get(at).details().address(), ""));
                        }
                    }
                }
            }
        }

        private void ask(Depot depot, AddressKey key, String address) {
            try {
                Optional<Match> match =
                        geocoder.find(address, depot.location(), Math.min(depot.reachKm(), FARTHEST_KM));
                book.cache(
                        depot,
                        key,
                        match.map(Match::place).orElse(null),
                        match.map(Geocode::of).orElse(Geocode.NOT_FOUND));
                failuresInARow = 0;
            } catch (GeocoderFailure e) {
                if (failure == null) {
                    LOG.warn("The geocoder {}", e.getMessage());
                }
                failure = e.getMessage();
                failuresInARow++;
            }
        }
    }
}
