package org.warrantor.internal.evaluate.simulation;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the work done so far, for a display to read from another thread. */
public final class Progress {
    private final AtomicLong results = new AtomicLong();
    private final AtomicLong points = new AtomicLong();
    private final AtomicLong units = new AtomicLong();

    public void finishedResult() {
        results.incrementAndGet();
    }

    public void triedPoint() {
        points.incrementAndGet();
    }

    void simulated(long more) {
        units.addAndGet(more);
    }

    public long results() {
        return results.get();
    }

    public long points() {
        return points.get();
    }

    public long units() {
        return units.get();
    }
}
