package org.territorydispatch.engine.cores;

import java.util.List;

/**
 * A territory with its daily workload, for a driver who knows it well.
 *
 * @param meanMinutes service, travel and waiting, with all of {@code trips}
 * @param waitingMinutes the part of {@code meanMinutes} spent waiting for windows to open
 * @param shiftMinutes the driver's shift, less the break
 * @param capacity for one trip; infinite for a van that is never full
 * @param fits whether minutes and all loads are within their limits with {@code tau} deviations added
 * @param overloadProbability the chance of a day that exceeds the shift or a limit of the van, whichever is likeliest
 * @param pieces how many separate patches of the map it covers
 * @param trips how often the van is loaded on a busy day
 * @param loads the van's limits beside the size
 * @param missingSkills those that some of its cells need on most days, and its driver lacks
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
        int pieces,
        int trips,
        List<Load> loads,
        List<String> missingSkills) {

    /**
     * A day's use of one of the van's limits.
     *
     * @param name {@code pickupSize}, {@code stops}, or a capacity's name after {@code loads.} or {@code pickupLoads.}
     * @param capacity over all the trips
     */
    public record Load(String name, double mean, double stdDev, double capacity) {}

    /** A core area of one trip, with no limit but the shift and the size. */
    public CoreArea(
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
        this(
                territory,
                meanStops,
                meanMinutes,
                stdDevMinutes,
                waitingMinutes,
                shiftMinutes,
                meanSize,
                stdDevSize,
                capacity,
                fits,
                overloadProbability,
                pieces,
                1,
                List.of(),
                List.of());
    }

    /** The largest mean share that it uses of the shift, or of a limit of the van. A limit of zero is left out. */
    public double utilisation() {
        return loads.stream()
                .filter(load -> load.capacity() > 0)
                .mapToDouble(load -> load.mean() / load.capacity())
                .reduce(Math.max(meanMinutes / shiftMinutes, meanSize / (trips * capacity)), Math::max);
    }
}
