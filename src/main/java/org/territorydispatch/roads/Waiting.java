package org.territorydispatch.roads;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.territorydispatch.engine.support.Progress;

/** Waits for work on another thread in a way that lets the waiting job be cancelled. */
final class Waiting {
    private static final int POLL_MILLIS = 100;

    private Waiting() {}

    /** The result, or the work's own exception. Reports {@code share} meanwhile. */
    static <T> T on(Future<T> work, Progress progress, double share) {
        try {
            while (true) {
                progress.report(share);
                try {
                    return work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    continue;
                }
            }
        } catch (InterruptedException e) {
            throw interrupted();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e.getCause());
        }
    }

    /** Keeps the thread's interrupt, and gives the exception by which work stops. */
    static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("Interrupted while computing road travel");
    }
}
