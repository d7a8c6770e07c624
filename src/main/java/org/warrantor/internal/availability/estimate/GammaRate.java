package org.warrantor.internal.availability.estimate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** What is known of a rate: a gamma law, as if {@code shape} events had been seen in the time {@code rate}. */
public record GammaRate(double shape, double rate) {
    public double mean() {
        return shape / rate;
    }

    double cdf(double x) {
        return RegularizedGamma.P.value(shape, rate * x);
    }

    public double quantile(double p) {
        DoubleUnaryOperator cdf = y -> RegularizedGamma.P.value(shape, shape * Math.exp(y));
        return mean() * Math.exp(Quantile.of(cdf, p, 0, 1 / Math.sqrt(shape)));
    }
}
