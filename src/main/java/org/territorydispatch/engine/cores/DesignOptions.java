package org.territorydispatch.engine.cores;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Outlook;

/**
 * How to design.
 *
 * @param coreAreas null for the fewest drivers used on a day, or as many as {@code earlier} has
 * @param flexZoneShare the share of the cells, nearest the depot, that stays out of core areas
 * @param tau how many deviations above its mean a core's day may be and still fit
 * @param fixedCells by cell, the driver on the roster whose core must hold it
 * @param excludedCells cells that no core may hold
 * @param earlier the cores to start from, or none; cells and drivers that the problem lacks are ignored
 * @param minutesPerMovedStop the price of each daily stop whose owner is no longer that of {@code earlier}
 * @param earlierOutlook that of the design to start from, whose relief and busy-day drivers are kept where they can be
 */
public record DesignOptions(
        @Nullable Integer coreAreas,
        double flexZoneShare,
        double tau,
        long seed,
        Map<String, String> fixedCells,
        Set<String> excludedCells,
        List<Territory> earlier,
        double minutesPerMovedStop,
        Outlook earlierOutlook) {

    public static final double DEFAULT_FLEX_ZONE_SHARE = 0.1;
    public static final double DEFAULT_TAU = 2;
    public static final double DEFAULT_MINUTES_PER_MOVED_STOP = 1;

    public DesignOptions {
        if ((coreAreas != null && coreAreas < 1) || !(flexZoneShare >= 0 && flexZoneShare < 1) || !(tau >= 0)) {
            throw new IllegalArgumentException(
                    "A design needs coreAreas >= 1, 0 <= flexZoneShare < 1 and tau >= 0, got %s, %s and %s"
                            .formatted(coreAreas, flexZoneShare, tau));
        }
    }

    /** Options that keep no earlier relief or busy-day drivers. */
    public DesignOptions(
            @Nullable Integer coreAreas,
            double flexZoneShare,
            double tau,
            long seed,
            Map<String, String> fixedCells,
            Set<String> excludedCells,
            List<Territory> earlier,
            double minutesPerMovedStop) {
        this(
                coreAreas,
                flexZoneShare,
                tau,
                seed,
                fixedCells,
                excludedCells,
                earlier,
                minutesPerMovedStop,
                Outlook.NONE);
    }

    public DesignOptions withEarlierOutlook(Outlook outlook) {
        return new DesignOptions(
                coreAreas, flexZoneShare, tau, seed, fixedCells, excludedCells, earlier, minutesPerMovedStop, outlook);
    }

    /** A fresh design with the paper's settings. */
    public static DesignOptions defaults(long seed) {
        return new DesignOptions(null, DEFAULT_FLEX_ZONE_SHARE, DEFAULT_TAU, seed, Map.of(), Set.of(), List.of(), 0);
    }

    /** The same options, for this many core areas and starting from these. */
    public DesignOptions from(List<Territory> start, int count) {
        return new DesignOptions(
                count,
                flexZoneShare,
                tau,
                seed,
                fixedCells,
                excludedCells,
                start,
                DEFAULT_MINUTES_PER_MOVED_STOP,
                earlierOutlook);
    }
}
