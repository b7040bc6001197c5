package org.territorydispatch.engine.routing.internal.kernel;

/** The stops that wait to be inserted, each at most once. */
final class PendingStops {
    private final int[] stops;
    private final double[] keys;
    private final boolean[] held;
    private int size;

    PendingStops(int capacity) {
        stops = new int[capacity];
        keys = new double[capacity];
        held = new boolean[capacity];
    }

    int size() {
        return size;
    }

    int get(int at) {
        return stops[at];
    }

    void add(int stop) {
        if (!held[stop]) {
            held[stop] = true;
            stops[size++] = stop;
        }
    }

    /** Whether the stop was added and has not been taken since. */
    boolean holds(int stop) {
        return held[stop];
    }

    /** Marks a stop as dealt with. It keeps its position. */
    void take(int stop) {
        held[stop] = false;
    }

    /** Moves the stop at this position back among those before it, which must be in order of their keys. */
    void sortIn(int at, double key) {
        int stop = stops[at];
        for (; at > 0 && keys[at - 1] > key; at--) {
            keys[at] = keys[at - 1];
            stops[at] = stops[at - 1];
        }
        keys[at] = key;
        stops[at] = stop;
    }

    void swap(int one, int other) {
        int stop = stops[one];
        stops[one] = stops[other];
        stops[other] = stop;
    }

    void clear() {
        while (size > 0) {
            held[stops[--size]] = false;
        }
    }
}
