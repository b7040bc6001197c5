package org.territorydispatch.bench.peers;

import java.util.Arrays;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;

/**
 * A day without learning, cells or windows, and with equal drivers: what every solver can state exactly.
 *
 * @param minutes for each leg, the service at its start and the drive; place 0 is the depot
 * @param sizes by place
 */
record PlainDay(double[][] minutes, int[] sizes, int drivers, double shiftMinutes, int capacity, double driverMinutes) {
    /** For solvers that count in whole numbers. */
    private static final int TICKS_PER_MINUTE = 100_000;

    static PlainDay of(Day day) {
        int places = day.stops().size() + 1;
        double[][] minutes = new double[places][places];
        int[] sizes = new int[places];
        for (int place = 0; place < places; place++) {
            int from = place;
            double service = from == 0 ? 0 : day.stops().get(from - 1).serviceMinutes();
            sizes[from] =
                    from == 0 ? 0 : (int) Math.ceil(day.stops().get(from - 1).size());
            Arrays.setAll(minutes[from], to -> service + day.travel().minutes(from, to));
        }
        Driver driver = day.drivers().get(0);
        int capacity = (int) Math.min(driver.capacity(), Arrays.stream(sizes).sum());
        return new PlainDay(
                minutes,
                sizes,
                day.drivers().size(),
                driver.shiftMinutes(),
                capacity,
                day.costs().driverMinutes());
    }

    /** Rounds up, so that a route that fits in ticks fits in minutes. */
    static long ticks(double minutes) {
        return (long) Math.ceil(minutes * TICKS_PER_MINUTE);
    }

    int places() {
        return sizes.length;
    }

    long[][] legTicks() {
        return Arrays.stream(minutes)
                .map(row -> Arrays.stream(row).mapToLong(PlainDay::ticks).toArray())
                .toArray(long[][]::new);
    }

    boolean capacityBinds() {
        return capacity < Arrays.stream(sizes).sum();
    }
}
