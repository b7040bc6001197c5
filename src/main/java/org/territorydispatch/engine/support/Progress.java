package org.territorydispatch.engine.support;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** How long work talks to whoever waits for it. Both methods are cheap, and may be called from any thread. */
public interface Progress {
    /** Nobody is listening. */
    Progress NONE = share -> {};

    /**
     * Reports the share done, from 0 to 1.
     *
     * @throws java.util.concurrent.CancellationException if the work is no longer wanted
     */
    void report(double share);

    /** Whether a search should stop now and keep its best result so far. */
    default boolean finishRequested() {
        return false;
    }

    /** The progress of a step that spans {@code from} to {@code to} of this work. */
    default Progress between(double from, double to) {
        return reportingBy(share -> report(from + share * (to - from)));
    }

    /** For one of so many equal steps, counted from 0. */
    default Progress step(int at, int count) {
        return between((double) at / count, (at + 1.0) / count);
    }

    /** One for each of so many equal steps that may run at the same time. */
    default List<Progress> sideBySide(int count) {
        double[] done = new double[count];
        return IntStream.range(0, count)
                .mapToObj(at -> reportingBy(share -> {
                    synchronized (done) {
                        done[at] = share;
                        report(Arrays.stream(done).sum() / count);
                    }
                }))
                .toList();
    }

    private Progress reportingBy(DoubleConsumer reporter) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double share) {
                reporter.accept(share);
            }

            @Override
            public boolean finishRequested() {
                return whole.finishRequested();
            }
        };
    }
}
