package org.territorydispatch.engine.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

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

    /** Runs the task for 0 up to {@code count}, starting them in order, and returns when all have ended. */
    public void forEach(int count, IntConsumer task) {
        var next = new AtomicInteger();
        Runnable share = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.accept(index);
            }
        };
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            running.add(CompletableFuture.runAsync(share, helpers));
        }
        try {
            share.run();
            running.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        } finally {
            next.set(count);
        }
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }
}
