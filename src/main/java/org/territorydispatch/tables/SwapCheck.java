package org.territorydispatch.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Problem;

/** Tells swapped columns from single wrong rows, where the swap puts latitudes out of range, as in America and Asia. */
final class SwapCheck {
    private static final double NEAR_KM = 1000;

    private final Point depot;
    private final int lat;
    private final int lon;
    private @Nullable Problem first;
    private long swapped;

    /** @param depot null if there is none to compare with */
    static @Nullable SwapCheck of(@Nullable Point depot, List<Column<?>> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        int lat = names.indexOf(Columns.LAT.name());
        int lon = names.indexOf(Columns.LON.name());
        return depot == null || lat < 0 || lon < 0 ? null : new SwapCheck(depot, lat, lon);
    }

    private SwapCheck(Point depot, int lat, int lon) {
        this.depot = depot;
        this.lat = lat;
        this.lon = lon;
    }

    /** What to add to the fault in this column: a hint if the row is near the depot the other way round. */
    String hint(Entry entry, int column, ValueParser parser) {
        Value given = entry.values()[lat];
        Value other = entry.values()[lon];
        if (column != lat || given == null || other == null || given.isEmpty() || other.isEmpty()) {
            return "";
        }
        try {
            double asLon = parser.number(given, lat);
            double asLat = parser.number(other, lon);
            if (Math.abs(asLon) > 180
                    || Math.abs(asLat) > 90
                    || depot.kilometresTo(new Point(asLat, asLon)) > NEAR_KM) {
                return "";
            }
            if (swapped++ == 0) {
                first = Problem.invalid(
                        entry.where(lat),
                        ("The columns lat and lon look swapped: %s is no latitude, and lat %s, lon %s is near the depot."
                                        + " Swap them, or add ?column=lat:%s&column=lon:%s.")
                                .formatted(
                                        Problem.quote(given.text()),
                                        Numbers.plain(asLat),
                                        Numbers.plain(asLon),
                                        entry.places().header(lon),
                                        entry.places().header(lat)));
            }
            return " In this row, lat and lon look swapped.";
        } catch (BadValue notANumber) {
            return "";
        }
    }

    /** Refuses with one error if most of the rows so far are swapped. */
    void refuseIfMost(long rows) {
        if (first != null && 2 * swapped > rows) {
            throw first;
        }
    }
}
