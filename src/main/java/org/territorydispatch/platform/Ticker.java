package org.territorydispatch.platform;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a task on a thread of its own at an interval, and sooner when asked. Requests that pile up count once. */
public final class Ticker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Ticker.class);

    private final Semaphore requests = new Semaphore(0);
    private final Thread thread;

    public Ticker(String name, long intervalMillis, Runnable task) {
        thread = new Thread(() -> loop(intervalMillis, task), name);
        thread.setDaemon(true);
        thread.start();
    }

    public void tickNow() {
        requests.release();
    }

    private void loop(long intervalMillis, Runnable task) {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                requests.tryAcquire(intervalMillis, TimeUnit.MILLISECONDS);
                requests.drainPermits();
                task.run();
            } catch (InterruptedException closed) {
                return;
            } catch (RuntimeException | OutOfMemoryError failure) {
                LOG.warn("{} will try again after: {}", Thread.currentThread().getName(), failure.toString());
            }
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
