package org.territorydispatch.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelModel;
import org.territorydispatch.platform.Problem;

/** Turns a depot's travel settings into travel times and route geometry. Call it outside transactions. */
public final class Roads {
    /** A large day's exact legs and searches, for each place. */
    private static final long BYTES_PER_PLACE = 12_000;

    private final Map<TravelSource, RoadSource> sources;
    private final double snapMetres;

    Roads(Map<TravelSource, RoadSource> sources, double snapMetres) {
        this.sources = Map.copyOf(sources);
        this.snapMetres = snapMetres;
    }

    /** Why this instance cannot use the source, and what mends that; empty if it can. */
    public Optional<String> whyUnavailable(TravelSource source) {
        if (source == TravelSource.STRAIGHT_LINE || sources.containsKey(source)) {
            return Optional.empty();
        }
        String setting = source == TravelSource.OSM ? "DISPATCH_OSM_FILE" : "DISPATCH_OSRM_URL";
        return Optional.of("The travel model \"%s\" is not set up. Have the operator set %s, or use \"straight-line\"."
                .formatted(source.id(), setting));
    }

    /**
     * The model of these settings. Each matrix that it computes reports to {@code progress}, and can be cancelled. On
     * roads, a place that no round trip from the depot reaches has only infinite legs, and a large day's far legs are
     * estimates until they are settled.
     */
    public TravelModel travel(TravelSettings settings, Progress progress) {
        return settings.model() == TravelSource.STRAIGHT_LINE ? settings.straightLine() : roadModel(settings, progress);
    }

    /**
     * Travel for pricing given routes. On roads, a leg is computed when its path is settled or it is first read.
     *
     * @param together the places among which all legs will be read, which are computed at once; the depot is added
     */
    public Travel travelOnDemand(TravelSettings settings, List<Point> places, int[] together) {
        return settings.model() == TravelSource.STRAIGHT_LINE
                ? settings.straightLine().between(places)
                : new LegsOnDemand(roadModel(settings, Progress.NONE), places, together);
    }

    /** About the heap that {@link #travelOnDemand} takes. */
    public long bytesNeededOnDemand(TravelSettings settings, int places, int together) {
        return sources.containsKey(settings.model())
                ? bytesNeeded(settings, together + 1)
                        + bytesNeeded(settings, Math.min(places, LegsOnDemand.BATCH))
                        + LegsOnDemand.BYTES_PER_PLACE * places
                : 0;
    }

    /** About the heap that travel among this many places takes. */
    public long bytesNeeded(TravelSettings settings, int places) {
        RoadSource source = sources.get(settings.model());
        if (source == null) {
            return 0;
        }
        long whole = Math.min(places, source.fullMatrixPlaces());
        return Math.max(2L * Float.BYTES * whole * whole, BYTES_PER_PLACE * places);
    }

    /** The line driven through these places in order. On roads it runs from kerb to kerb, not to the doors. */
    public List<Point> geometry(TravelSettings settings, List<Point> places) {
        if (settings.model() == TravelSource.STRAIGHT_LINE || places.size() < 2) {
            return places;
        }
        List<Point> line = new ArrayList<>();
        for (Point point : sourceOf(settings).line(places)) {
            var rounded = new Point(Math.rint(point.lat() * 1e6) / 1e6, Math.rint(point.lon() * 1e6) / 1e6);
            if (line.isEmpty() || !line.get(line.size() - 1).equals(rounded)) {
                line.add(rounded);
            }
        }
        // A line has two ends, even if the van never moves.
        return line.size() == 1 ? List.of(line.get(0), line.get(0)) : line;
    }

    private RoadModel roadModel(TravelSettings settings, Progress progress) {
        return new RoadModel(sourceOf(settings), snapMetres, settings.timeFactor(), progress);
    }

    private RoadSource sourceOf(TravelSettings settings) {
        whyUnavailable(settings.model()).ifPresent(reason -> {
            throw Problem.conflict(reason);
        });
        return Objects.requireNonNull(sources.get(settings.model()));
    }

    Optional<OsmSource> osm() {
        return Optional.ofNullable((OsmSource) sources.get(TravelSource.OSM));
    }
}
