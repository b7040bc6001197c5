package org.territorydispatch.engine.cores;

import java.util.Arrays;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Driver;

/** The mean day of some cells, to judge roughly which drivers suit them. */
final class AreaWork {
    private final Region region;
    private final int[] cells;
    private final int seed;
    private final double minutes;
    private final double size;

    /** @param seed the cell from which the area's travel is measured */
    AreaWork(Region region, int[] cells, int seed) {
        this.region = region;
        this.cells = cells;
        this.seed = seed;
        minutes = Arrays.stream(cells).mapToDouble(region::work).sum();
        size = Arrays.stream(cells)
                .mapToDouble(cell -> region.demand(cell).meanSize())
                .sum();
    }

    /** A stranger's, inside the cells. */
    double minutes() {
        return minutes;
    }

    /** How many times the driver's shift and van could hold the work; under 1 if they hold only a part. */
    double shareHeldBy(Driver driver) {
        double room = Math.max(0, Region.workingMinutes(driver) - region.roundTrip(seed));
        return Math.min(room / (minutes + 1e-9), driver.capacity() / (size + 1e-9));
    }

    /** The minutes by which the driver beats a stranger. */
    double minutesSavedBy(Driver driver, PerformanceMatrix levels) {
        double saved = 0;
        for (int cell : cells) {
            saved += (1 - levels.knownIn(region.id(cell)).getOrDefault(driver.id(), 1.0)) * region.work(cell);
        }
        return saved;
    }
}
