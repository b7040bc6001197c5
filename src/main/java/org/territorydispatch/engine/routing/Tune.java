package org.territorydispatch.engine.routing;

/** Overrides for the search's constants, by system property. */
final class Tune {
    private Tune() {}

    static double d(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }

    static int i(String name, int value) {
        return Integer.getInteger(name, value);
    }
}
