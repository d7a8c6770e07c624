package org.warrantor.internal.availability.estimate;

import org.warrantor.result.Interval;

record Limits(double value, double lower, double upper) implements Interval {
    static final Limits CERTAIN = new Limits(1, 1, 1);

    Limits clipped() {
        return new Limits(clip(value), clip(lower), clip(upper));
    }

    private static double clip(double x) {
        return Math.max(0, Math.min(1, x));
    }
}
