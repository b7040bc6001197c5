package org.territorydispatch.engine.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The caller's thread and some helpers, for one piece of work. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService helpers;

    public Workers(int threads) {
        this.threads = threads;
        helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), task -> {
            var thread = new Thread(task, "engine-helper");
            thread.setDaemon(true);
            return thread;
        });
    }

    /**
     * Runs the task for 0 up to {@code count}, starting them in order, and returns when all have ended. Once a task
     * throws, no more are started, and the first failure is thrown when those under way have ended.
     */
    public void forEach(int count, IntConsumer task) {
        var next = new AtomicInteger();
        var firstFailure = new AtomicReference<@Nullable Throwable>();
        Runnable share = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error failure) {
                next.set(count);
                firstFailure.compareAndSet(null, failure);
            }
        };
        List<CompletableFuture<Void>> running = new ArrayList<>();
        try {
            for (int helper = 1; helper < Math.min(threads, count); helper++) {
                running.add(CompletableFuture.runAsync(share, helpers));
            }
            share.run();
        } finally {
            next.set(count);
            running.forEach(CompletableFuture::join);
        }
        Throwable failure = firstFailure.get();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }
}
