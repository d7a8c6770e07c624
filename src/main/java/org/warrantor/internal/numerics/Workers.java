package org.warrantor.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on the calling thread and on as many helpers as are free. Calls may nest. Results, and the
 * failure that is thrown, do not depend on the number of threads, and no thread outlives a call.
 */
public final class Workers {
    private final Semaphore helpers;

    public Workers(int threads) {
        helpers = new Semaphore(threads - 1);
    }

    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    public <T> List<T> map(int count, IntFunction<T> task) {
        return new Batch<>(count, task).run();
    }

    private final class Batch<T> {
        private final int count;
        private final IntFunction<T> task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger working = new AtomicInteger(1);
        private final TreeMap<Integer, T> results = new TreeMap<>();
        private final TreeMap<Integer, Throwable> failures = new TreeMap<>();

        Batch(int count, IntFunction<T> task) {
            this.count = count;
            this.task = task;
        }

        List<T> run() {
            List<Thread> started = new ArrayList<>();
            do {
                while (started.size() < count - next.get() - 1 && helpers.tryAcquire()) {
                    Thread helper = new Thread(this::help, "warrantor");
                    helper.setDaemon(true);
                    working.incrementAndGet();
                    helper.start();
                    started.add(helper);
                }
            } while (takeOne());
            leave();
            join(started);
            if (failures.isEmpty()) {
                stopIfInterrupted();
                return new ArrayList<>(results.values());
            }
            Throwable first = failures.values().iterator().next();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }

        private void help() {
            try {
                boolean more = true;
                while (more) {
                    more = takeOne();
                }
            } finally {
                leave();
            }
        }

        /**
         * Frees this thread's place for other calls, but the last to leave keeps its place for the caller. So the caller
         * never waits for one: it may hold a lock that the threads in all the other places need.
         */
        private void leave() {
            if (working.decrementAndGet() > 0) {
                helpers.release();
            }
        }

        private boolean takeOne() {
            int index = next.getAndIncrement();
            if (index >= count) {
                return false;
            }
            try {
                stopIfInterrupted();
                T result = task.apply(index);
                synchronized (this) {
                    results.put(index, result);
                }
            } catch (RuntimeException | Error e) {
                next.set(count);
                synchronized (this) {
                    failures.put(index, e);
                }
            }
            return true;
        }

        private void join(List<Thread> started) {
            boolean interrupted = false;
            for (Thread helper : started) {
                while (helper.isAlive()) {
                    try {
                        helper.join();
                    } catch (InterruptedException e) {
                        interrupted = true;
                        started.forEach(Thread::interrupt);
                    }
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
