package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Vehicle;

/** Stops that stay with one driver: a cell, a piece of one, or a stop that stands alone. Arrays are by driver. */
public final class Group {
    public static final int FREE = -1;

    /** The day's indexes, in an order that some driver could drive alone, where one is known. */
    public final int[] stops;

    public final double[] level;

    /** What the search pays for giving the group to each driver; infinite where a tie or a missing skill forbids it. */
    public double[] price;

    private final double[] preference;

    /** The price if every driver were able. */
    private double[] priceIfAble;

    private boolean @Nullable [] unable;
    private int tiedTo = FREE;
    private boolean pinned;

    public Group(int[] stops, double[] level, double[] preference) {
        this.stops = stops;
        this.level = level;
        this.preference = preference;
        priceIfAble = preference;
        price = preference;
    }

    /** Whether the driver may serve the stop at all: with its skills, and with its parcel on the van or a way to load it. */
    public static boolean isAble(Driver driver, Stop stop) {
        Vehicle van = driver.vehicle();
        return driver.hasSkillsFor(stop)
                && !(van.sealed()
                        && van.maxTrips() == 1
                        && stop.delivers()
                        && !stop.needs().aboard());
    }

    /** Forbids the drivers who are not able to serve all its stops, and returns this group. */
    public Group onlyForAbleDrivers(Day day) {
        boolean[] found = new boolean[level.length];
        boolean any = false;
        for (int index : stops) {
            Stop stop = day.stops().get(index);
            for (int driver = 0; driver < found.length; driver++) {
                found[driver] |= !isAble(day.drivers().get(driver), stop);
                any |= found[driver];
            }
        }
        unable = any ? found : null;
        setPrice(priceIfAble);
        return this;
    }

    /** The only driver allowed, or {@link #FREE}. */
    public int tiedTo() {
        return tiedTo;
    }

    public boolean allows(int driver) {
        return price[driver] < Double.POSITIVE_INFINITY;
    }

    public boolean pinned() {
        return pinned;
    }

    /** Allows only this driver: for good if pinned, otherwise until {@link #release}. */
    public void tie(int driver, boolean pin) {
        tiedTo = driver;
        pinned = pin;
        double[] tied = new double[preference.length];
        Arrays.fill(tied, Double.POSITIVE_INFINITY);
        tied[driver] = 0;
        setPrice(tied);
    }

    /** Lets others serve a group that did not fit its driver, at a price that brings it back whenever it can fit. */
    public void release(double priceElsewhere) {
        if (tiedTo != FREE && !pinned) {
            double[] released =
                    Arrays.stream(preference).map(own -> own + priceElsewhere).toArray();
            released[tiedTo] = 0;
            setPrice(released);
            tiedTo = FREE;
        }
    }

    /** The same ties and prices on other stops or levels. */
    public Group with(int[] otherStops, double[] otherLevel) {
        var copy = new Group(otherStops, otherLevel, preference);
        copy.price = price;
        copy.priceIfAble = priceIfAble;
        copy.unable = unable;
        copy.tiedTo = tiedTo;
        copy.pinned = pinned;
        return copy;
    }

    /** A group for each stop, with the same tie and an equal share of the price. */
    List<Group> oneByOne(Day day) {
        double[] shares =
                Arrays.stream(priceIfAble).map(own -> own / stops.length).toArray();
        return Arrays.stream(stops)
                .mapToObj(stop -> {
                    Group one = with(new int[] {stop}, level);
                    one.setPrice(shares);
                    return unable == null ? one : one.onlyForAbleDrivers(day);
                })
                .toList();
    }

    double[] priceIfAble() {
        return priceIfAble;
    }

    /** Among the drivers who are allowed. */
    double highestPrice() {
        return Arrays.stream(price).filter(Double::isFinite).max().orElse(0);
    }

    private void setPrice(double[] ifAble) {
        priceIfAble = ifAble;
        price = unable == null ? ifAble : ifAble.clone();
        for (int driver = 0; unable != null && driver < price.length; driver++) {
            price[driver] = unable[driver] ? Double.POSITIVE_INFINITY : price[driver];
        }
    }
}
