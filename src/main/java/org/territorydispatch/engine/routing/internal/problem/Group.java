package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.List;

/** Stops that stay with one driver: a cell, a piece of one, or a stop that stands alone. Arrays are by driver. */
public final class Group {
    public static final int FREE = -1;

    /** The day's indexes, in an order that some driver could drive alone, where one is known. */
    public final int[] stops;

    public final double[] level;
    /** What the search pays for giving the group to each driver; infinite where a tie forbids it. */
    public double[] price;

    private final double[] preference;
    private int tiedTo = FREE;
    private boolean pinned;

    public Group(int[] stops, double[] level, double[] preference) {
        this.stops = stops;
        this.level = level;
        this.preference = preference;
        this.price = preference;
    }

    /** The only driver allowed, or {@link #FREE}. */
    public int tiedTo() {
        return tiedTo;
    }

    public boolean allows(int driver) {
        return tiedTo == FREE || tiedTo == driver;
    }

    public boolean pinned() {
        return pinned;
    }

    /** Allows only this driver: for good if pinned, otherwise until {@link #release}. */
    public void tie(int driver, boolean pin) {
        tiedTo = driver;
        pinned = pin;
        price = new double[preference.length];
        Arrays.fill(price, Double.POSITIVE_INFINITY);
        price[driver] = 0;
    }

    /** Lets others serve a group that did not fit its driver, at a price that brings it back whenever it can fit. */
    public void release(double priceElsewhere) {
        if (tiedTo != FREE && !pinned) {
            price = Arrays.stream(preference).map(own -> own + priceElsewhere).toArray();
            price[tiedTo] = 0;
            tiedTo = FREE;
        }
    }

    /** The same ties and prices on other stops or levels. */
    public Group with(int[] otherStops, double[] otherLevel) {
        var copy = new Group(otherStops, otherLevel, preference);
        copy.price = price;
        copy.tiedTo = tiedTo;
        copy.pinned = pinned;
        return copy;
    }

    /** A group for each stop, with the same tie and an equal share of the price. */
    List<Group> oneByOne() {
        double[] shares = Arrays.stream(price).map(own -> own / stops.length).toArray();
        return Arrays.stream(stops)
                .mapToObj(stop -> {
                    Group one = with(new int[] {stop}, level);
                    one.price = shares;
                    return one;
                })
                .toList();
    }

    /** Among the drivers who are allowed. */
    double highestPrice() {
        return Arrays.stream(price).filter(Double::isFinite).max().orElse(0);
    }
}
