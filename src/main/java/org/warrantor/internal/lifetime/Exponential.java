package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Family;

/** H(t) = rate × t. A rate of 0 is a unit that never fails. */
public record Exponential(double rate) implements Law {
    static final Family<Law> FAMILY = new Family<>(
            "exponential",
            List.of(
                    Argument.positive("rate").or("mean"),
                    Argument.positive("mean").or("rate")),
            a -> new Exponential(Double.isNaN(a[0]) ? 1 / a[1] : a[0]));

    @Override
    public double hazard(double age) {
        return rate;
    }

    @Override
    public double cumulativeHazard(double age) {
        return rate * age;
    }

    @Override
    public double timeToFailure(double age, double draw, double limit) {
        return rate == 0 ? Double.POSITIVE_INFINITY : draw / rate;
    }
}
