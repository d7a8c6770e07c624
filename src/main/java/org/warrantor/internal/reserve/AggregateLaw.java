package org.warrantor.internal.reserve;

import org.warrantor.internal.numerics.Cuts;

/** The law of a fleet's total, of money or of claims. */
interface AggregateLaw {
    /** Each cell's probability is spread evenly over the cell, so this is continuous. */
    double cdf(double x);

    /** E max(0, total − x). */
    double excess(double x);

    double mean();

    double variance();

    /** Below and above these, the probability is negligible. */
    double low();

    double high();

    OutcomeGrid grid();

    /** Where {@link #cdf} reaches a level, to a small part of a cell. */
    default double inverse(double level) {
        double gap = 1e-3 * grid().cell();
        return Cuts.boundary(x -> cdf(x) >= level, high(), low(), gap);
    }

    /** The least possible total that is enough with this probability. */
    default double quantile(double level) {
        return grid().nearest(inverse(level));
    }

    /** The mean of the worst 1 − level of all outcomes, which takes in a part of any lump at the quantile. */
    default double shortfall(double level) {
        double quantile = quantile(level);
        return quantile + excess(quantile) / (1 - level);
    }
}
