package org.territorydispatch.engine.cores;

import java.util.Arrays;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Driver;

/** The mean day of some cells, to judge roughly which drivers suit them. Travel is measured to one cell, the seed. */
final class AreaWork {
    private final Region region;
    private final int[] cells;
    private final double minutes;
    /** By van limit. */
    private final double[] loads;

    AreaWork(Region region, int[] cells) {
        this.region = region;
        this.cells = cells;
        minutes = Arrays.stream(cells).mapToDouble(region::work).sum();
        loads = region.limits().stream()
                .mapToDouble(limit -> limit.use().meanOf(cells))
                .toArray();
    }

    int[] cells() {
        return cells;
    }

    /** A stranger's, inside the cells. */
    double minutes() {
        return minutes;
    }

    /** How many times the driver's shift and van could hold the work; under 1 if they hold only a part. */
    double shareHeldBy(Driver driver, int seed) {
        return shareHeld(driver, seed, bestTrips(driver, seed));
    }

    /** The number of trips with which the driver does most of such work. Each further one takes time from the shift. */
    int bestTrips(Driver driver, int seed) {
        int trips = 1;
        while (trips < driver.vehicle().maxTrips()
                && shareHeld(driver, seed, trips + 1) > shareHeld(driver, seed, trips)) {
            trips++;
        }
        return trips;
    }

    /** The minutes by which the driver's way to the area's nearest cell and home is longer than a plain van's; often 0. */
    double longerWayOf(Driver driver) {
        return Arrays.stream(cells)
                        .mapToDouble(cell -> region.overhead(driver, cell, 1, 1))
                        .min()
                        .orElse(0)
                - Arrays.stream(cells).mapToDouble(region::roundTrip).min().orElse(0);
    }

    /** The mean minutes of work that the driver lacks the skills for. */
    double minutesBeyondSkillsOf(Driver driver) {
        double[] served = region.skills().sharesServedBy(driver);
        return Arrays.stream(cells)
                .mapToDouble(cell -> (1 - served[cell]) * region.work(cell))
                .sum();
    }

    /** The minutes by which the driver beats a stranger. */
    double minutesSavedBy(Driver driver, PerformanceMatrix levels) {
        double saved = 0;
        for (int cell : cells) {
            saved += (1 - levels.knownIn(region.id(cell)).getOrDefault(driver.id(), 1.0)) * region.work(cell);
        }
        return saved;
    }

    private double shareHeld(Driver driver, int seed, int trips) {
        double room = Region.workingMinutes(driver) - region.overhead(driver, seed, trips, 1);
        double share = Math.max(0, room) / (region.mix().factor(driver) * minutes + 1e-9);
        for (int at = 0; at < loads.length; at++) {
            if (loads[at] > 0) {
                share = Math.min(share, region.limits().get(at).capacity(driver, trips) / (loads[at] + 1e-9));
            }
        }
        return share;
    }
}
