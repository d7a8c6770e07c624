package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Family;

/** H(t) = log(1 + (t / scale)^shape). The scale is the median; the mean is infinite unless the shape is above 1. */
public record LogLogistic(double shape, double scale) implements Law {
    static final Family<Law> FAMILY = new Family<>(
            "loglogistic",
            List.of(Argument.positive("shape"), Argument.positive("scale")),
            a -> new LogLogistic(a[0], a[1]));

    @Override
    public double hazard(double age) {
        double x = age / scale;
        return x > 1
                ? shape / age / (1 + Power.of(x, -shape))
                : shape / scale * Power.of(x, shape - 1) / (1 + Power.of(x, shape));
    }

    @Override
    public double cumulativeHazard(double age) {
        double odds = Power.of(age / scale, shape);
        return odds > 1e300 ? shape * Math.log(age / scale) : Math.log1p(odds);
    }

    @Override
    public double logDensity(double age) {
        double z = Math.abs(shape * Math.log(age / scale));
        return Math.log(shape / age) - z - 2 * Math.log1p(Math.exp(-z));
    }

    @Override
    public double timeToFailure(double age, double draw, double limit) {
        double spent = cumulativeHazard(age) + draw;
        return Math.max(
                0, scale * (spent > 40 ? Math.exp(spent / shape) : Power.of(Math.expm1(spent), 1 / shape)) - age);
    }
}
