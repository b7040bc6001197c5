package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Postcodes;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** What can only be told from an upload as a whole: its dates, drivers and cells, and whether it is swapped. */
final class Intake {
    /** Beyond this a place is suspect, however long the shifts are. */
    private static final double SUSPECT_KM = 200;
    /** How many times nearer to the depot a place must come by swapping. */
    private static final double SWAP_GAIN = 3;

    private final Depot depot;
    private final Limits limits;
    private final SortedSet<LocalDate> dates = new TreeSet<>();
    private final Set<String> drivers = new HashSet<>();
    private final CellCentres cells = new CellCentres();
    private final Tally outOfReach = new Tally();
    private final UnmetNeeds unmet;
    private final List<Warning> noted = new ArrayList<>();
    private @Nullable Parcel firstSwapped;
    private long swapped;
    private long rows;

    Intake(Depot depot, Limits limits) {
        this.depot = depot;
        this.limits = limits;
        unmet = new UnmetNeeds(depot);
    }

    void add(Parcel parcel) {
        StopRow stop = parcel.stop();
        dates.add(Calendar.require(parcel.where(), parcel.date()));
        if (stop.delivery().driver() != null && drivers.add(stop.delivery().driver())) {
            limits.check(Limit.DRIVERS, parcel.where(), drivers.size());
        }
        unmet.add(parcel);
        if (stop.located()) {
            addPlace(parcel);
        }
    }

    private void addPlace(Parcel parcel) {
        StopRow stop = parcel.stop();
        double km = depot.location().kilometresTo(stop.place());
        boolean reached = km <= depot.reachKm();
        boolean looksSwapped = looksSwapped(stop.place(), km);
        rows++;
        if (looksSwapped && swapped++ == 0) {
            firstSwapped = parcel;
        }
        if (!reached) {
            outOfReach.add(() -> "%s, stop %s, %d km away%s"
                    .formatted(
                            parcel.where(),
                            Problem.quote(stop.id()),
                            Math.round(km),
                            looksSwapped ? ", lat and lon look swapped" : ""));
        }
        String name = stop.membership().named();
        if (name != null) {
            cells.add(depot.cutsPostcodes() ? Postcodes.district(name) : name, stop.place(), reached);
            limits.check(Limit.CELLS, parcel.where(), cells.size());
        }
    }

    /** A few swapped rows are bad geocodes, and get a warning; most of them mean that the columns are wrong. */
    void refuseIfSwapped() {
        if (firstSwapped != null && 2 * swapped > rows) {
            Point place = firstSwapped.stop().place();
            Point home = depot.location();
            throw Problem.invalid(
                    firstSwapped.where(),
                    ("lat and lon look swapped in %d of %d rows: lat %s, lon %s is %d km from the depot (lat %s, lon %s), "
                                    + "and near it the other way round. Swap the two columns, or correct the depot's location.")
                            .formatted(
                                    swapped,
                                    rows,
                                    place.lat(),
                                    place.lon(),
                                    Math.round(home.kilometresTo(place)),
                                    home.lat(),
                                    home.lon()));
        }
    }

    SortedSet<LocalDate> dates() {
        return dates;
    }

    Set<String> drivers() {
        return drivers;
    }

    Map<String, Point> namedCells() {
        return cells.byCell();
    }

    /** Adds warnings that take the depot's stored data to find. */
    void note(Stream<Warning> warnings) {
        warnings.forEach(noted::add);
    }

    Stream<Warning> warnings() {
        return Stream.concat(
                outOfReach.warning(
                        "out-of-reach",
                        "Rows stored, but farther than any shift reaches (%d km) and left out of statistics"
                                .formatted(Math.round(depot.reachKm()))),
                Stream.concat(unmet.warnings(), noted.stream()));
    }

    private boolean looksSwapped(Point place, double km) {
        if (km <= Math.min(depot.reachKm(), SUSPECT_KM) || Math.abs(place.lon()) > 90) {
            return false;
        }
        double swappedKm = depot.location().kilometresTo(new Point(place.lon(), place.lat()));
        return swappedKm * SWAP_GAIN < km && swappedKm <= Math.max(depot.reachKm(), SUSPECT_KM);
    }
}
