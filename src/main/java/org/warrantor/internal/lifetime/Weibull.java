package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Family;

/** H(t) = (t / scale)^shape. The hazard is infinite at 0 if the shape is below 1. */
public record Weibull(double shape, double scale) implements Law {
    static final Family<Law> FAMILY = new Family<>(
            "weibull", List.of(Argument.positive("shape"), Argument.positive("scale")), a -> new Weibull(a[0], a[1]));

    @Override
    public double hazard(double age) {
        return shape / scale * Power.of(age / scale, shape - 1);
    }

    @Override
    public double cumulativeHazard(double age) {
        return age == 0 ? 0 : Power.of(age * (1 / scale), shape);
    }

    @Override
    public double logDensity(double age) {
        double z = shape * Math.log(age / scale);
        return Math.log(shape / age) + z - Math.exp(z);
    }

    @Override
    public double ageAt(double spent) {
        return scale * Power.of(spent, 1 / shape);
    }

    @Override
    public double integratedCumulativeHazard(double age) {
        return age * cumulativeHazard(age) / (shape + 1);
    }

    @Override
    public double timeToFailure(double age, double draw, double limit) {
        double spent = cumulativeHazard(age);
        // Subtracting the age loses log10(spent / draw) digits, so a worn unit takes the slower form.
        return spent <= 1e3 * draw ? ageAt(spent + draw) - age : age * Math.expm1(Math.log1p(draw / spent) / shape);
    }
}
