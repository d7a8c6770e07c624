package org.warrantor.internal.evaluate;

import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Quadrature;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.repair.Unit;

/** The mean residual life, ∫ exp(−factor × (H(A + x) − H(A))) dx over x &gt; 0. */
final class ResidualLife {
    private static final int MOST_DOUBLINGS = 200;

    private ResidualLife() {}

    /** @param scale any length of the right order, from which the panels start */
    static Figure mean(Unit unit, double factor, double scale) {
        double fine = integral(unit, factor, scale, Resolution.of(1e-10, true));
        double coarse = integral(unit, factor, scale, Resolution.of(1e-8, true));
        return new Figure(fine, Double.isFinite(fine) ? Math.abs(fine - coarse) + 1e-10 * fine : Double.NaN);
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
        Quadrature quadrature = new Quadrature(resolution, new Budget(Long.MAX_VALUE));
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
