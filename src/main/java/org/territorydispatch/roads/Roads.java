package org.territorydispatch.roads;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.TravelModel;

/** Turns a depot's travel settings into travel times and route geometry. Call it outside transactions. */
@Service
public class Roads {
    /** Why this instance cannot use the source, and what mends that; empty if it can. */
    public Optional<String> whyUnavailable(TravelSource source) {
        return switch (source) {
            case STRAIGHT_LINE -> Optional.empty();
            case OSM -> Optional.of("\"osm\" needs the operator to set DISPATCH_OSM_FILE.");
            case OSRM -> Optional.of("\"osrm\" needs the operator to set DISPATCH_OSRM_URL.");
        };
    }

    /** The model of these settings. Each matrix that it computes reports to {@code progress}, and can be cancelled. */
    public TravelModel travel(TravelSettings settings, Progress progress) {
        requireAvailable(settings.model());
        return settings.straightLine();
    }

    /** The line driven through these places in order. */
    public List<Point> geometry(TravelSettings settings, List<Point> places) {
        requireAvailable(settings.model());
        return places;
    }

    private void requireAvailable(TravelSource source) {
        whyUnavailable(source).ifPresent(reason -> {
            throw new IllegalStateException(reason);
        });
    }
}
