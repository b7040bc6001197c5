package org.territorydispatch.engine.support;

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
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double share) {
                whole.report(from + share * (to - from));
            }

            @Override
            public boolean finishRequested() {
                return whole.finishRequested();
            }
        };
    }

    /** For one of so many equal steps, counted from 0. */
    default Progress step(int at, int count) {
        return between((double) at / count, (at + 1.0) / count);
    }
}
