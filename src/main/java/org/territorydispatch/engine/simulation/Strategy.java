package org.territorydispatch.engine.simulation;

/**
 * How one run plans its days.
 *
 * @param improve false stops after the paper's method
 */
public record Strategy(SimulatedPolicy policy, boolean improve) {}
