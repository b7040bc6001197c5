package org.territorydispatch.engine.simulation;

import org.territorydispatch.engine.routing.Policy;

/** The policies of real planning, and the bound that they are held against. */
public enum SimulatedPolicy {
    ADAPTIVE(Policy.ADAPTIVE),
    CORE(Policy.CORE),
    NO_CORE(Policy.NO_CORE),
    /** Everyone is at the curve's limit everywhere, from the first day. */
    ALL_FAMILIAR(Policy.NO_CORE);

    final Policy plannedAs;

    SimulatedPolicy(Policy plannedAs) {
        this.plannedAs = plannedAs;
    }

    public boolean usesCores() {
        return plannedAs != Policy.NO_CORE;
    }
}
