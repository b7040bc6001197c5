package org.territorydispatch.engine.cores;

/**
 * A territory with its daily workload, for a driver who knows it well.
 *
 * @param meanMinutes service, travel and waiting
 * @param waitingMinutes the part of {@code meanMinutes} spent waiting for windows to open
 * @param shiftMinutes the driver's shift, less the break
 * @param capacity infinite for a van that is never full
 * @param fits whether minutes and size are within their limits with {@code tau} deviations added
 * @param overloadProbability the chance of a day that passes the shift or the van, whichever is likelier
 * @param pieces how many separate patches of the map it covers
 */
public record CoreArea(
        Territory territory,
        double meanStops,
        double meanMinutes,
        double stdDevMinutes,
        double waitingMinutes,
        double shiftMinutes,
        double meanSize,
        double stdDevSize,
        double capacity,
        boolean fits,
        double overloadProbability,
        int pieces) {

    /** The mean share of the shift or of the van that it uses, whichever is larger. */
    public double utilisation() {
        return Math.max(meanMinutes / shiftMinutes, meanSize / capacity);
    }
}
