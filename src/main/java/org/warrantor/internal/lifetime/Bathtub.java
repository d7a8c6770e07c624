package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.formula.Wording;

/**
 * The hazard of Varnosafaderani's thesis, Modeling Consecutive Failures of Repairable Systems: baseRate throughout,
 * plus c1 (a1 − t)^(β1 − 1) before a1, plus c2 (t − a2)^(β2 − 1) after a2.
 *
 * @param earlyTotal c1 a1^β1 / β1, the whole of the early term's integral
 */
public record Bathtub(
        double baseRate,
        double earlyUntil,
        double earlyCoefficient,
        double earlyShape,
        double earlyTotal,
        double wearFrom,
        double wearCoefficient,
        double wearShape)
        implements Law {
    private static final Domain SHAPE = Domain.between(1, 100);

    static final Family<Law> FAMILY = new Family<>(
            "bathtub",
            List.of(
                    Argument.nonNegative("baseRate"),
                    Argument.nonNegative("early.until"),
                    Argument.nonNegative("early.coefficient"),
                    new Argument("early.shape", SHAPE),
                    Argument.nonNegative("wearOut.from"),
                    Argument.nonNegative("wearOut.coefficient"),
                    new Argument("wearOut.shape", SHAPE)),
            a -> new Bathtub(a[0], a[1], a[2], a[3], a[2] * Power.of(a[1], a[3]) / a[3], a[4], a[5], a[6]));

    public Bathtub {
        if (!(wearFrom >= earlyUntil)) {
            throw new IllegalArgumentException("wearOut.from (" + Wording.number(wearFrom)
                    + ") must not be before early.until (" + Wording.number(earlyUntil) + ")");
        }
    }

    public Bathtub withWearDelayed(double delay) {
        return new Bathtub(
                baseRate,
                earlyUntil,
                earlyCoefficient,
                earlyShape,
                earlyTotal,
                wearFrom + delay,
                wearCoefficient,
                wearShape);
    }

    @Override
    public double hazard(double age) {
        if (age < earlyUntil) {
            return baseRate + earlyCoefficient * Power.of(earlyUntil - age, earlyShape - 1);
        }
        return age <= wearFrom ? baseRate : baseRate + wearCoefficient * Power.of(age - wearFrom, wearShape - 1);
    }

    @Override
    public double cumulativeHazard(double age) {
        if (age < 0.01 * earlyUntil) { // 1 − (1 − t/a1)^β1 cancels near 0
            return baseRate * age - earlyTotal * Math.expm1(earlyShape * Math.log1p(-age / earlyUntil));
        }
        double early = age < earlyUntil ? earlyTotal * (1 - Power.of(1 - age / earlyUntil, earlyShape)) : earlyTotal;
        double wear = age > wearFrom ? wearCoefficient * Power.of(age - wearFrom, wearShape) / wearShape : 0;
        return baseRate * age + early + wear;
    }

    @Override
    public double integratedCumulativeHazard(double age) {
        double left = age < earlyUntil ? Power.of(1 - age / earlyUntil, earlyShape + 1) : 0;
        double early = earlyTotal * (age - earlyUntil * (1 - left) / (earlyShape + 1));
        double wear = age > wearFrom
                ? wearCoefficient * Power.of(age - wearFrom, wearShape + 1) / (wearShape * (wearShape + 1))
                : 0;
        return age < 0.01 * earlyUntil && age > 0
                ? Double.NaN
                : baseRate * age * age / 2 + early + wear; // near 0, early cancels
    }

    @Override
    public double[] changePoints(double reach) {
        return new double[] {earlyUntil, wearFrom};
    }

    @Override
    public Law sound() {
        return new Bathtub(0, earlyUntil, 0, earlyShape, 0, wearFrom, 0, wearShape);
    }
}
