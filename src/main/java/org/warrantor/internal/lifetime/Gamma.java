package org.warrantor.internal.lifetime;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;

/** Survival is the regularised upper incomplete gamma function Q(shape, t / scale). */
public record Gamma(double shape, double scale) implements Law {
    static final Family<Law> FAMILY = new Family<>(
            "gamma",
            List.of(
                    new Argument("shape", Domain.between(1e-3, 1e6)),
                    Argument.positive("scale").or("rate"),
                    Argument.positive("rate").or("scale")),
            a -> new Gamma(a[0], Double.isNaN(a[1]) ? 1 / a[2] : a[1]));

    @Override
    public double hazard(double age) {
        double x = age / scale;
        if (x == 0) {
            return shape > 1 ? 0 : shape == 1 ? 1 / scale : Double.POSITIVE_INFINITY;
        }
        return (far(x) ? tailHazard(x) : RegularizedGamma.P.derivative(shape, x) / RegularizedGamma.Q.value(shape, x))
                / scale;
    }

    @Override
    public double cumulativeHazard(double age) {
        double x = age / scale;
        if (far(x)) { // survival = density / hazard, in logarithms since both underflow
            return x - (shape - 1) * Math.log(x) + LogGamma.value(shape) + Math.log(tailHazard(x));
        }
        return x < shape
                ? -Math.log1p(-RegularizedGamma.P.value(shape, x))
                : -Math.log(RegularizedGamma.Q.value(shape, x));
    }

    @Override
    public double logDensity(double age) {
        double x = age / scale;
        if (shape < 1000) {
            return shape * Math.log(x) - x - LogGamma.value(shape) - Math.log(age);
        }
        // Those terms cancel for a large shape; Stirling's series is exact to 1e-12 here.
        double excess = (x - shape) / shape;
        double log = excess > -0.5 ? Math.log1p(excess) : Math.log(x / shape);
        return shape * (log - excess) - 1 / (12 * shape) + Math.log(Math.sqrt(shape / (2 * Math.PI)) / age);
    }

    @Override
    public double timeToFailure(double age, double draw, double limit) {
        // By this bound H has gained more than the draw; it gives the search a start on the law's own scale.
        double bound = age + 4 * scale * (shape + draw + 10);
        return Inversion.solve(this, age, draw, Math.min(limit, bound));
    }

    private boolean far(double x) {
        return x > shape + 20 * Math.sqrt(shape) + 100;
    }

    /** Legendre's continued fraction; 30 terms reach rounding wherever {@link #far} holds. */
    private double tailHazard(double x) {
        double fraction = 0;
        for (int k = 30; k > 0; k--) {
            fraction = k * (k - shape) / (x + 2 * k + 1 - shape - fraction);
        }
        return (x + 1 - shape - fraction) / x;
    }
}
