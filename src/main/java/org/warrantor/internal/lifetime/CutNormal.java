package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.numerics.Normal;

/**
 * A normal law given that it is positive; the mean and sd are those before the cut.
 *
 * @param atZero the uncut law's cumulative hazard at 0
 */
public record CutNormal(double mean, double sd, double atZero) implements Law {
    static final Family<Law> FAMILY = new Family<>(
            "normal", List.of(Argument.nonNegative("mean"), Argument.positive("sd")), a -> new CutNormal(a[0], a[1]));

    public CutNormal(double mean, double sd) {
        this(mean, sd, Normal.cumulativeHazard(-mean / sd));
    }

    @Override
    public double hazard(double age) {
        return Normal.hazard((age - mean) / sd) / sd;
    }

    @Override
    public double cumulativeHazard(double age) {
        if (nearZero(age)) { // the difference below cancels; Simpson's rule is exact to rounding here
            return age * (hazard(0) + 4 * hazard(age / 2) + hazard(age)) / 6;
        }
        return Normal.cumulativeHazard((age - mean) / sd) - atZero;
    }

    @Override
    public double logDensity(double age) {
        double z = (age - mean) / sd;
        return atZero - z * z / 2 - Math.log(Math.sqrt(2 * Math.PI) * sd);
    }

    @Override
    public double timeToFailure(double age, double draw, double limit) {
        double next = mean + sd * Normal.inverseCumulativeHazard(atZero + cumulativeHazard(age) + draw);
        return nearZero(next) ? Inversion.solve(this, age, draw, sd) : Math.max(0, next - age);
    }

    private boolean nearZero(double age) {
        return age * (1 + mean / sd) < 1e-3 * sd;
    }
}
