package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Starts the tours of the paper's insertion: from cores and pins, from the cells that drivers know, or far out. */
final class Seeding {
    /** A driver starts on their own ground if it fills this share of their day or van. */
    private static final double HOME_SHARE = 0.3;
    /** With this share of the cells placed, further drivers are added only when nothing fits. */
    private static final double SEEDED_SHARE = 0.4;

    private final Model model;
    private final Tours tours;
    private final Insertion insertion;
    private final int[] farthestFirst;

    Seeding(Tours tours, Insertion insertion) {
        this.model = tours.model;
        this.tours = tours;
        this.insertion = insertion;
        farthestFirst = IntStream.range(0, model.stops)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -model.minutes.out(cell, model.depot(0))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    void seed() {
        placeTied();
        placeAtHome();
        if (Arrays.stream(tours.count).sum() < SEEDED_SHARE * model.stops) {
            spread();
        }
    }

    /**
     * Starts the tour of the idle driver who serves this cell most cheaply; of equals, the one with the most room.
     *
     * @return the route, or {@link Tours#NOWHERE}
     */
    int open(int cell) {
        int best = Tours.NOWHERE;
        double least = Double.POSITIVE_INFINITY;
        insertion.begin(cell, 0, 0);
        for (int route = 0; route < model.routes; route++) {
            if (tours.count[route] == 0) {
                insertion.forget();
                insertion.scanRoute(route);
                double delta = insertion.bestDelta();
                if (delta < least - Tours.TOLERANCE
                        || best != Tours.NOWHERE && delta <= least && roomier(route, best)) {
                    least = delta;
                    best = route;
                }
            }
        }
        return best != Tours.NOWHERE && insertion.insertOn(best, cell) ? best : Tours.NOWHERE;
    }

    private boolean roomier(int route, int than) {
        return Comparator.comparingDouble(Driver::longestMinutes)
                        .thenComparingDouble(Driver::capacity)
                        .compare(model.drivers[route], model.drivers[than])
                > 0;
    }

    /** Whether they fit is judged later, on real stops. */
    private void placeTied() {
        insertion.use(new Penalties(0, 0));
        for (int cell : farthestFirst) {
            if (model.groups[cell].tiedTo() != Group.FREE) {
                insertion.insertOn(model.groups[cell].tiedTo(), cell);
            }
        }
        insertion.use(Penalties.HARD);
    }

    private void placeAtHome() {
        int[] home = new int[model.stops];
        double[] minutes = new double[model.routes];
        double[] load = new double[model.routes];
        for (int cell = 0; cell < model.stops; cell++) {
            home[cell] = tours.routeOf[cell] == Tours.NOWHERE ? homeOf(cell) : Tours.NOWHERE;
            if (home[cell] != Tours.NOWHERE) {
                minutes[home[cell]] += model.workAt(cell);
                load[home[cell]] += model.size[cell];
            }
        }
        for (int cell : farthestFirst) {
            int route = home[cell];
            if (route != Tours.NOWHERE && shareOf(route, minutes[route], load[route]) >= HOME_SHARE) {
                insertion.insertOn(route, cell);
            }
        }
    }

    /** The driver who is better placed for the cell than all others, if there is one. */
    private int homeOf(int cell) {
        Group group = model.groups[cell];
        int best = Tours.NOWHERE;
        double least = Double.POSITIVE_INFINITY;
        for (int route = 0; route < model.routes; route++) {
            double cost = group.price[route] + group.level[route] * model.workAt(cell);
            best = cost < least ? route : cost == least ? Tours.NOWHERE : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    /** Opens a tour at the farthest cell, strikes off a day's work around it, and goes on while there is work left. */
    private void spread() {
        int[] left = Arrays.stream(farthestFirst)
                .filter(cell -> tours.routeOf[cell] == Tours.NOWHERE)
                .toArray();
        boolean[] struck = new boolean[model.stops];
        while (left.length > 0 && Arrays.stream(tours.count).anyMatch(count -> count == 0)) {
            int seed = left[0];
            int route = open(seed);
            struck[seed] = true;
            if (route != Tours.NOWHERE && strikeAround(seed, route, left, struck) < 0.5) {
                tours.remove(seed);
                tours.reprice();
                return;
            }
            left = Arrays.stream(left).filter(cell -> !struck[cell]).toArray();
        }
    }

    /** Returns the share of the driver's day or van that was filled. */
    private double strikeAround(int seed, int route, int[] cells, boolean[] struck) {
        long[] byDistance = new long[cells.length];
        for (int at = 0; at < cells.length; at++) {
            byDistance[at] = (long) Float.floatToIntBits((float) model.minutes.out(seed, cells[at])) << 32 | cells[at];
        }
        Arrays.sort(byDistance);
        double minutes = tours.busy[route];
        double load = tours.load[route];
        for (int at = 0; at < cells.length && shareOf(route, minutes, load) < 1; at++) {
            int cell = (int) byDistance[at];
            if (!struck[cell]) {
                struck[cell] = true;
                minutes += model.groups[cell].level[route] * model.workAt(cell);
                load += model.size[cell];
            }
        }
        return shareOf(route, minutes, load);
    }

    private double shareOf(int route, double minutes, double load) {
        Driver driver = model.drivers[route];
        return Math.max(minutes / driver.longestMinutes(), load == 0 ? 0 : load / driver.capacity());
    }
}
