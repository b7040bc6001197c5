package org.territorydispatch.geocoders;

import java.util.Locale;
import org.territorydispatch.engine.travel.Point;

/** The circle in which a match is accepted. */
record SearchArea(Point centre, double radiusKm) {
    boolean contains(Point place) {
        return centre.kilometresTo(place) <= radiusKm;
    }

    /** West, south, east and north. Neither service takes a box across longitude 180, so that one spans the globe. */
    String box() {
        double height = Math.toDegrees(radiusKm / Point.EARTH_RADIUS_KM);
        double south = Math.max(-90, centre.lat() - height);
        double north = Math.min(90, centre.lat() + height);
        double width = height / Math.cos(Math.toRadians(Math.max(-south, north)));
        boolean wraps = Math.abs(centre.lon()) + width > 180;
        return String.format(
                Locale.ROOT,
                "%.5f,%.5f,%.5f,%.5f",
                wraps ? -180.0 : centre.lon() - width,
                south,
                wraps ? 180.0 : centre.lon() + width,
                north);
    }
}
