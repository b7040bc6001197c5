package org.territorydispatch.jobs;

import java.util.concurrent.CancellationException;
import org.territorydispatch.engine.support.Progress;

/** An attempt under way on this instance: the link between its computation and its row. */
final class RunningJob implements Progress {
    final Attempts.Attempt attempt;
    final Lane lane;

    private volatile double share;
    private volatile boolean finishRequested;
    private volatile boolean abandoned;

    RunningJob(Attempts.Attempt attempt, Lane lane) {
        this.attempt = attempt;
        this.lane = lane;
        this.finishRequested = attempt.finishRequested();
    }

    @Override
    public void report(double done) {
        throwIfAbandoned();
        if (done > share) {
            share = Math.min(1, done);
        }
    }

    @Override
    public boolean finishRequested() {
        return finishRequested || abandoned;
    }

    double share() {
        return share;
    }

    void finish() {
        finishRequested = true;
    }

    /** The job was cancelled or taken over, or this instance is stopping. */
    void abandon() {
        abandoned = true;
    }

    boolean abandoned() {
        return abandoned;
    }

    void throwIfAbandoned() {
        if (abandoned) {
            throw new CancellationException();
        }
    }
}
