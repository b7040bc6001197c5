package org.territorydispatch.engine.routing;

import java.util.List;

/**
 * How to plan a day.
 *
 * @param improve if false, returns the first plan from cell insertion, without the search that improves it
 * @param earlier the routes of a plan to stay close to, or none; stops and drivers that the day lacks are ignored
 * @param balance from 0 to 1, how much it matters that routes last equally long
 * @param minDrivers the least number of routes, as far as there are drivers and cells for them
 * @param keepOrder whether the search pays for changing the order of the earlier routes
 */
public record PlanOptions(
        Policy policy,
        boolean improve,
        long seed,
        Territories territories,
        Pins pins,
        List<Itinerary> earlier,
        double balance,
        int minDrivers,
        boolean keepOrder,
        Hours hours) {
    /** A plan that is steered by its territories, pins and earlier routes alone. */
    public PlanOptions(
            Policy policy, boolean improve, long seed, Territories territories, Pins pins, List<Itinerary> earlier) {
        this(policy, improve, seed, territories, pins, earlier, 0, 0, false, Hours.NONE);
    }

    /** A fresh plan without pins. */
    public PlanOptions(Policy policy, boolean improve, long seed, Territories territories) {
        this(policy, improve, seed, territories, Pins.NONE, List.of());
    }

    public PlanOptions withTerritories(Territories other) {
        return new PlanOptions(policy, improve, seed, other, pins, earlier, balance, minDrivers, keepOrder, hours);
    }

    public PlanOptions withPins(Pins other) {
        return new PlanOptions(
                policy, improve, seed, territories, other, earlier, balance, minDrivers, keepOrder, hours);
    }

    public PlanOptions withEarlier(List<Itinerary> other) {
        return new PlanOptions(policy, improve, seed, territories, pins, other, balance, minDrivers, keepOrder, hours);
    }

    public PlanOptions withBalance(double other) {
        return new PlanOptions(policy, improve, seed, territories, pins, earlier, other, minDrivers, keepOrder, hours);
    }

    public PlanOptions withMinDrivers(int other) {
        return new PlanOptions(policy, improve, seed, territories, pins, earlier, balance, other, keepOrder, hours);
    }

    public PlanOptions withKeepOrder(boolean other) {
        return new PlanOptions(policy, improve, seed, territories, pins, earlier, balance, minDrivers, other, hours);
    }

    public PlanOptions withHours(Hours other) {
        return new PlanOptions(
                policy, improve, seed, territories, pins, earlier, balance, minDrivers, keepOrder, other);
    }
}
