package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Counts the stops that were sent without coordinates by what became of them, for a receipt's warnings. */
final class LookupTally {
    private final Tally pending = new Tally();
    private final Tally notFound = new Tally();
    private final Tally noGeocoder = new Tally();
    private final Tally coarse = new Tally();

    void add(LocalDate date, StopRow row) {
        Supplier<String> stop = () -> "stop %s of %s".formatted(Problem.quote(row.id()), date);
        Geocode geocode = row.site().geocode();
        if (row.site().isCoarse()) {
            coarse.add(stop);
        } else if (geocode == Geocode.NOT_FOUND) {
            notFound.add(stop);
        } else if (geocode == Geocode.NO_GEOCODER) {
            noGeocoder.add(stop);
        } else if (!row.located()) {
            pending.add(stop);
        }
    }

    boolean anyPending() {
        return pending.count() > 0;
    }

    Stream<Warning> warnings() {
        return Stream.of(
                        pending.warning("locating", "Stops whose addresses are new, and are being looked up"),
                        notFound.warning(
                                "not-located",
                                "Stops whose addresses the geocoder did not find, and that need another address, or lat and lon"),
                        noGeocoder.warning(
                                "not-located",
                                "Stops whose addresses are new, and that need lat and lon since DISPATCH_GEOCODER_URL is not set"),
                        coarse.warning("coarse-match", "Stops for which the geocoder found only a street or an area"))
                .flatMap(warnings -> warnings);
    }
}
