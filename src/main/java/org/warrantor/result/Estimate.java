package org.warrantor.result;

/** A figure and its error. */
public interface Estimate {
    /** Positive infinity if the expectation is unbounded; NaN if no point meets the constraints. */
    double value();

    /** A standard error if the figure was simulated, otherwise an estimate of the absolute error. */
    double error();
}
