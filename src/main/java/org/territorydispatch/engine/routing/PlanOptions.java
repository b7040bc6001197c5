package org.territorydispatch.engine.routing;

import java.util.List;

/**
 * How to plan a day.
 *
 * @param improve false stops after the paper's method
 * @param earlier the routes of a plan to stay close to, or none; stops and drivers that the day lacks are ignored
 */
public record PlanOptions(
        Policy policy, boolean improve, long seed, Territories territories, Pins pins, List<Itinerary> earlier) {

    /** A fresh plan without pins. */
    public PlanOptions(Policy policy, boolean improve, long seed, Territories territories) {
        this(policy, improve, seed, territories, Pins.NONE, List.of());
    }
}
