package org.territorydispatch.engine.simulation;

import java.util.Collection;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.learning.internal.VisitTally;

/**
 * The paper's measure of how often a cell sees the same face: for each cell, the share of its days with a visit on
 * which its most frequent driver came, averaged over the cells.
 */
public final class Consistency {
    private final VisitTally tally = new VisitTally();

    /** Counts one day's distinct visits. */
    public void add(Collection<Visit> day) {
        tally.add(day);
    }

    /** From 0 to 1; zero before any visit. */
    public double share() {
        return tally.shareOfMostFrequent(1);
    }

    /** The same share for each cell's two most frequent drivers together. */
    public double twoFaces() {
        return tally.shareOfMostFrequent(2);
    }
}
