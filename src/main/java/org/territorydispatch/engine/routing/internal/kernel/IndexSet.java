package org.territorydispatch.engine.routing.internal.kernel;

/** A set of small numbers that lists them in the order added, and is cleared in constant time. */
final class IndexSet {
    private final int[] members;

    /** By number: the generation in which it was last added. */
    private final int[] addedIn;

    private int generation = 1;
    private int size;

    /** For the numbers below this one. */
    IndexSet(int bound) {
        members = new int[bound + 1];
        addedIn = new int[bound];
    }

    /** It does not branch, since whether a number is new cannot be predicted. */
    void add(int number) {
        members[size] = number;
        size += (addedIn[number] - generation) >>> 31;
        addedIn[number] = generation;
    }

    int size() {
        return size;
    }

    int get(int at) {
        return members[at];
    }

    void clear() {
        generation++;
        size = 0;
    }
}
