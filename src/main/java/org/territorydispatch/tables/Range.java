package org.territorydispatch.tables;

/** The numbers that a column allows. The upper bound is always one of them. */
record Range(double min, boolean minAllowed, double max) {
    /** Beyond this a double no longer holds every whole number. */
    private static final double LARGEST = 1e15;

    static final Range ANY = new Range(-LARGEST, true, LARGEST);

    boolean contains(double value) {
        return (minAllowed ? value >= min : value > min) && value <= max;
    }

    String describe() {
        return (minAllowed ? "from %s to %s" : "above %s and at most %s")
                .formatted(Numbers.plain(min), Numbers.plain(max));
    }
}
