package org.territorydispatch.engine.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersFailureTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void waitsForEveryTaskUnderWayWhicheverThreadThrows(boolean callerThrows) {
        Thread caller = Thread.currentThread();
        var failure = new IllegalStateException("broken");
        var allStarted = new Phaser(3);
        var thrown = new AtomicBoolean();
        var ended = new AtomicInteger();
        try (var workers = new Workers(3)) {
            assertThatThrownBy(() -> workers.forEach(3, index -> {
                        allStarted.arriveAndAwaitAdvance();
                        if ((Thread.currentThread() == caller) == callerThrows && !thrown.getAndSet(true)) {
                            throw failure;
                        }
                        pause(Thread.currentThread() == caller ? 1 : 200);
                        ended.incrementAndGet();
                    }))
                    .isSameAs(failure);
            assertThat(ended).hasValue(2);
        }
    }

    @Test
    void aHelperThatRunsOutOfMemoryIsReportedAsThat() {
        Thread caller = Thread.currentThread();
        var bothStarted = new Phaser(2);
        try (var workers = new Workers(2)) {
            assertThatThrownBy(() -> workers.forEach(2, index -> {
                        bothStarted.arriveAndAwaitAdvance();
                        if (Thread.currentThread() != caller) {
                            throw new OutOfMemoryError("pretended");
                        }
                    }))
                    .isInstanceOf(OutOfMemoryError.class);
        }
    }

    private static void pause(int millis) {
        new CompletableFuture<Boolean>()
                .completeOnTimeout(true, millis, TimeUnit.MILLISECONDS)
                .join();
    }
}
