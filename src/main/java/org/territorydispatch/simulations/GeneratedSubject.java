package org.territorydispatch.simulations;

import org.territorydispatch.engine.simulation.Layout;

/** A generated depot, with every default filled in. */
record GeneratedSubject(int customers, Layout layout, int days, long seed) {}
