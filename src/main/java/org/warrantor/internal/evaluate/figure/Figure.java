package org.warrantor.internal.evaluate.figure;

import org.warrantor.result.Estimate;

/** The engine's {@link Estimate}. */
public record Figure(double value, double error) implements Estimate {
    public double relativeError() {
        return error == 0 ? 0 : error / Math.abs(value);
    }

    /** The errors add, as they do at worst. */
    public Figure plus(Figure other) {
        return new Figure(value + other.value, error + other.error);
    }

    /** 0 for a factor of 0, even if this figure is infinite or unknown. */
    public Figure times(double factor) {
        return factor == 0 ? new Figure(0, 0) : new Figure(factor * value, Math.abs(factor) * error);
    }

    /** 1 less this chance. */
    public Figure complement() {
        return new Figure(Math.max(0, Math.min(1, 1 - value)), error);
    }
}
