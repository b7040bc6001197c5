package org.territorydispatch.engine.routing.internal.problem;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What steers a day's search beside the prices of its groups. None of it is part of a plan's reported cost.
 *
 * @param promised the ids of the stops that the plan to stay close to served
 * @param reserves the ids of the drivers who get a route only if the others cannot do without them
 * @param splitPrice what the search pays for a cell's second driver; 0 where the groups keep the cells whole
 * @param balance the dial for even routes
 */
public record Steering(
        Set<String> promised,
        Set<String> reserves,
        double splitPrice,
        double balance,
        int minDrivers,
        @Nullable Deviation deviation) {
    public static final Steering NONE = new Steering(Set.of(), Set.of(), 0, 0, 0, null);

    Steering withSplitPrice(double price) {
        return new Steering(promised, reserves, price, balance, minDrivers, deviation);
    }

    public Steering withDeviation(@Nullable Deviation other) {
        return new Steering(promised, reserves, splitPrice, balance, minDrivers, other);
    }
}
