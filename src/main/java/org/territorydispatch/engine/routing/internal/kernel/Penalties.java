package org.territorydispatch.engine.routing.internal.kernel;

/**
 * What the search pays for exceeding a limit: for each minute late and each unit of load too much. Infinite penalties
 * make the limits hard.
 */
public record Penalties(double perMinute, double perUnit) {
    public static final Penalties HARD = new Penalties(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean hard() {
        return perMinute == Double.POSITIVE_INFINITY;
    }

    public double of(double late, double overload) {
        return (late > 0 ? perMinute * late : 0) + (overload > 0 ? perUnit * overload : 0);
    }
}
