package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;

/**
 * What stops weigh and vans hold. On a plain day a van only delivers, so it is fullest when it leaves, and the load of a
 * route or of any part of one is the sum of its stops' sizes. On other days that sum, against what all the van's trips
 * hold, is still a quick first test, and {@link Cargo} has the rest.
 */
public final class Loads {
    /** Half of the cost function's, so that what fits here fits there. */
    private static final double TOLERANCE = RouteCost.TOLERANCE / 2;

    /** Null on a plain day. */
    public final @Nullable Cargo cargo;

    private final double[] sizeByStop;
    private final double[] capacityByVan;

    /** Stops and vans go by the day's indexes of stops and drivers. */
    public Loads(Day day) {
        this(
                day.stops().stream().mapToDouble(Stop::size).toArray(),
                day.drivers().stream().mapToDouble(Loads::roomOnAllTrips).toArray(),
                Cargo.of(day));
    }

    private Loads(double[] sizeByStop, double[] capacityByVan, @Nullable Cargo cargo) {
        this.sizeByStop = sizeByStop;
        this.capacityByVan = capacityByVan;
        this.cargo = cargo;
    }

    private static double roomOnAllTrips(Driver driver) {
        int reloads = driver.vehicle().maxTrips() - 1;
        return Cargo.firstRoomOf(driver) + (reloads == 0 ? 0 : reloads * driver.capacity());
    }

    /** The same facts, numbered by position in these two lists. */
    public Loads among(int[] stops, int[] vans) {
        return new Loads(
                Arrays.stream(stops).mapToDouble(this::of).toArray(),
                Arrays.stream(vans).mapToDouble(van -> capacityByVan[van]).toArray(),
                cargo == null ? null : cargo.among(stops, vans));
    }

    /** The same facts, where each stop stands for so many real ones. */
    public Loads withStopCounts(int[] counts) {
        return cargo == null ? this : new Loads(sizeByStop, capacityByVan, cargo.withStopCounts(counts));
    }

    public double of(int stop) {
        return sizeByStop[stop];
    }

    public double of(int[] stops) {
        return Arrays.stream(stops).mapToDouble(this::of).sum();
    }

    /** The load of a mean stop; 1 on a day without stops. */
    public double mean() {
        return cargo == null ? Arrays.stream(sizeByStop).average().orElse(1) : cargo.unit();
    }

    /** How much of this load the van does not hold; exactly 0 if it fits. */
    public double excess(int van, double load) {
        double over = load - capacityByVan[van];
        return over > TOLERANCE ? over : 0;
    }

    public boolean fits(int van, double load) {
        return load - capacityByVan[van] <= TOLERANCE;
    }

    /** How much more the van holds beside this load. It is infinite for a van without a limit. */
    public double spare(int van, double load) {
        return capacityByVan[van] - load;
    }

    /** The share of the van that this load fills. */
    public double share(int van, double load) {
        return load == 0 ? 0 : load / capacityByVan[van];
    }
}
