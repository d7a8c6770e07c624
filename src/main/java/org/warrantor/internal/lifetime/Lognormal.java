package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.numerics.Normal;

/** The logarithm of the life is normal, with mean mu and standard deviation sigma. */
public record Lognormal(double mu, double sigma) implements Law {
    static final Family<Law> FAMILY = new Family<>(
            "lognormal",
            List.of(new Argument("mu", Domain.between(-200, 200)), Argument.positive("sigma")),
            a -> new Lognormal(a[0], a[1]));

    @Override
    public double hazard(double age) {
        return age == 0 ? 0 : Normal.hazard((Math.log(age) - mu) / sigma) / (sigma * age);
    }

    @Override
    public double cumulativeHazard(double age) {
        return age == 0 ? 0 : Normal.cumulativeHazard((Math.log(age) - mu) / sigma);
    }

    @Override
    public double logDensity(double age) {
        double z = (Math.log(age) - mu) / sigma;
        return -z * z / 2 - Math.log(Math.sqrt(2 * Math.PI) * sigma * age);
    }

    @Override
    public double timeToFailure(double age, double draw, double limit) {
        return Math.max(0, Math.exp(mu + sigma * Normal.inverseCumulativeHazard(cumulativeHazard(age) + draw)) - age);
    }
}
