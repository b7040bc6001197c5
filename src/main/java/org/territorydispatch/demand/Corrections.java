package org.territorydispatch.demand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.travel.Point;

/** Compares stops that were sent for a day with those stored, to tell which places a dispatcher has corrected. */
final class Corrections {
    private final Depot depot;
    private final Map<String, StopRow> stored;
    private final boolean singleStops;
    private final Map<AddressKey, Point> places = new HashMap<>();

    /**
     * @param singleStops whether any new place is a correction. In a whole day's upload it is one only for a stop that
     *     came without coordinates; otherwise sending an old file again would undo the corrections made since
     */
    Corrections(Depot depot, List<StopRow> stored, boolean singleStops) {
        this.depot = depot;
        this.stored = stored.stream().collect(Collectors.toMap(StopRow::id, Function.identity()));
        this.singleStops = singleStops;
    }

    /** The stop as it is to be stored: with its old delivery, and with its old flag if its place was only sent back. */
    StopRow review(StopRow sent) {
        StopRow old = stored.get(sent.id());
        if (old == null) {
            return sent;
        }
        StopRow row = sent.with(old.delivery());
        if (!row.located()
                || row.details().address() == null
                || !row.addressKey().equals(old.addressKey())) {
            return row;
        }
        if (row.place().equals(old.site().point())) {
            return row.with(old.site());
        }
        boolean lookedUp = old.site().geocode() != null;
        if (!depot.reaches(row.place()) || !(lookedUp || singleStops)) {
            return row;
        }
        places.put(row.addressKey(), row.place());
        return lookedUp ? row.with(new StopRow.Site(row.place(), Geocode.CORRECTED)) : row;
    }

    Map<AddressKey, Point> places() {
        return places;
    }
}
