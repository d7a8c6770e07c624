package org.warrantor.internal.evaluate;

import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Quadrature;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.repair.Unit;

/** The mean residual life, ∫ exp(−factor × (H(A + x) − H(A))) dx over x &gt; 0. */
final class ResidualLife {
    private static final int MOST_DOUBLINGS = 200;
    private static final long MOST_STEPS = 1_000_000;

    private ResidualLife() {}

    /** @param scale any length of the right order, from which the panels start */
    static Figure mean(Unit unit, double factor, double scale) {
        // H(A + x) − H(A) cancels in a worn unit, which bounds the digits that can be had.
        double tolerance = Math.max(1e-10, 1e-14 * factor * unit.law().cumulativeHazard(unit.age()));
        try {
            if (tolerance < 1e-4) {
                double fine = integral(unit, factor, scale, Resolution.of(tolerance, true));
                double coarse = integral(unit, factor, scale, Resolution.of(100 * tolerance, true));
                return new Figure(
                        fine, Double.isFinite(fine) ? Math.abs(fine - coarse) + tolerance * fine : Double.NaN);
            }
        } catch (Budget.Exceeded e) {
            // no figure is better than a wrong one
        }
        return new Figure(Double.NaN, Double.NaN);
    }

    /** By panels that double. If their parts shrink by a steady ratio, the tail is a geometric series; if not, infinite. */
    private static double integral(Unit unit, double factor, double scale, Resolution resolution) {
        Law law = unit.law();
        double spent = law.cumulativeHazard(unit.age());
        Quadrature.Integrand survival = new Quadrature.Integrand() {
            @Override
            public double density(double x) {
                return 1;
            }

            @Override
            public double mass(double a, double b) {
                return b - a;
            }

            @Override
            public void addValue(double x, double[] sum) {
                sum[0] += Math.exp(-factor * (law.cumulativeHazard(unit.age() + x) - spent));
            }
        };
        Quadrature quadrature = new Quadrature(resolution, new Budget(MOST_STEPS));
        double from = 0;
        double to = Math.max(1e-12 * unit.age(), Math.min(scale, law.timeToFailure(unit.age(), 1 / factor, scale)));
        double[] sum = new double[1];
        double part = 0;
        double ratio = 1;
        for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
            double before = sum[0];
            quadrature.add(survival, from, to, to, sum);
            ratio = (sum[0] - before) / part;
            part = sum[0] - before;
            if (part < resolution.tolerance() * sum[0] && ratio < 1) {
                break;
            }
            from = to;
            to *= 2;
        }
        return ratio < 1 - 1e-6 ? sum[0] + part * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
    }
}
