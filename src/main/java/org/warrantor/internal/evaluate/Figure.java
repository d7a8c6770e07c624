package org.warrantor.internal.evaluate;

import org.warrantor.result.Estimate;

/** The engine's {@link Estimate}. */
public record Figure(double value, double error) implements Estimate {
    public double relativeError() {
        return error == 0 ? 0 : error / Math.abs(value);
    }
}
