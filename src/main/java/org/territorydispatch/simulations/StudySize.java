package org.territorydispatch.simulations;

import org.territorydispatch.engine.cores.CoreDesigner;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.simulation.GeneratedDepot;

/**
 * Roughly how large a study is, known before it starts.
 *
 * @param heldBytes what its days take for as long as it runs
 */
record StudySize(int days, int stopsPerDay, int drivers, long heldBytes) {
    private static final double GENERATED_ORDER_SHARE = 0.4;
    private static final long BYTES_PER_RECORDED_STOP = 300;
    /** Generated days only refer to their customers. */
    private static final long BYTES_PER_GENERATED_STOP = 16;

    private static final long BYTES_PER_CUSTOMER = 2000;
    /** A run's levels, its count of visits and its recent days, for each stop of a usual day. */
    private static final long BYTES_PER_RUN_AND_STOP = 1000;

    static StudySize ofGenerated(GeneratedSubject subject) {
        int stops = (int) Math.ceil(GENERATED_ORDER_SHARE * subject.customers());
        long days = BYTES_PER_GENERATED_STOP * stops * (GeneratedDepot.HISTORY_DAYS + subject.days());
        return new StudySize(
                subject.days(),
                stops,
                GeneratedDepot.driversFor(subject.customers()),
                days + BYTES_PER_CUSTOMER * subject.customers());
    }

    static StudySize ofRecorded(int days, int stops, int drivers, long otherBytes) {
        return new StudySize(days, stops, drivers, otherBytes + BYTES_PER_RECORDED_STOP * stops * days);
    }

    long bytesNeeded(int runs, int threads) {
        long design = CoreDesigner.bytesNeeded(stopsPerDay / 2 + 1, drivers, stopsPerDay);
        return heldBytes
                + BYTES_PER_RUN_AND_STOP * runs * stopsPerDay
                + Math.max(design, Planner.bytesNeeded(stopsPerDay, drivers, threads));
    }
}
