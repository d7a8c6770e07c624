package org.warrantor.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** The time limits only turn a deadlock into a failure. */
class WorkersTest {
    private static final Duration HUNG = Duration.ofSeconds(60);
    private static final int THREADS = 3;

    /** A rival call takes every place that comes free, for helpers that stay until the first call has returned. */
    @Test
    void aCallReturnsThoughOtherTasksWaitForIt() {
        Workers workers = new Workers(2);
        CompletableFuture<Thread> helper = new CompletableFuture<>();
        CompletableFuture<Boolean> placeTaken = new CompletableFuture<>();
        CompletableFuture<Boolean> returned = new CompletableFuture<>();
        Runnable rival = () -> {
            Thread self = Thread.currentThread();
            workers.map(100_000, i -> {
                if (!self.equals(Thread.currentThread())) {
                    // A join needs the thread's monitor, so this gives the rival time to take the helper's place too.
                    synchronized (helper.join()) {
                        if (placeTaken.complete(true)) {
                            LockSupport.parkNanos(200_000_000);
                        }
                    }
                    returned.join();
                } else if (!returned.isDone()) {
                    LockSupport.parkNanos(1_000_000);
                }
                return i;
            });
        };
        assertTimeoutPreemptively(HUNG, () -> {
            Thread caller = Thread.currentThread();
            Thread other = new Thread(rival);
            other.setDaemon(true);
            CyclicBarrier both = new CyclicBarrier(2);
            List<Integer> results = workers.map(2, i -> {
                arrive(both);
                if (caller.equals(Thread.currentThread())) {
                    other.start();
                } else {
                    helper.complete(Thread.currentThread());
                    placeTaken.join();
                }
                return i;
            });
            returned.complete(true);
            other.join();
            assertThat(results).containsExactly(0, 1);
        });
    }

    @Test
    void nestedCallsNeitherGainNorLoseAThread() {
        Workers workers = new Workers(THREADS);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        CyclicBarrier all = new CyclicBarrier(THREADS);
        assertTimeoutPreemptively(HUNG, () -> {
            for (int round = 0; round < 100; round++) {
                workers.map(
                        4,
                        outer -> workers.map(4, inner -> {
                            most.accumulateAndGet(running.incrementAndGet(), Math::max);
                            LockSupport.parkNanos(50_000);
                            return running.decrementAndGet();
                        }));
            }
            assertThat(workers.map(THREADS, i -> arrive(all))).containsExactlyInAnyOrder(0, 1, 2);
        });
        assertThat(most).hasValueLessThanOrEqualTo(THREADS);
    }

    private static int arrive(CyclicBarrier barrier) {
        try {
            return barrier.await();
        } catch (InterruptedException | BrokenBarrierException e) {
            throw new IllegalStateException(e);
        }
    }
}
