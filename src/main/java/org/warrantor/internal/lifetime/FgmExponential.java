package org.warrantor.internal.lifetime;

import java.util.function.DoubleFunction;
import org.warrantor.internal.numerics.Draws;

/** F = (1 − a)(1 − b)(1 + rho a b), with a and b the survivals of exponential margins. The correlation is rho / 4. */
record FgmExponential(double meanTime, double meanUsage, double rho) implements JointLife {
    /** Given a, b solves a quadratic. */
    @Override
    public Gap draw(Draws draws) {
        double spent = draws.exponential();
        double k = rho * (1 - 2 * Math.exp(-spent));
        double z = 1 - draws.uniform();
        double survival = 2 * z / (1 + k + Math.sqrt((1 + k) * (1 + k) - 4 * k * z));
        return new Gap(meanTime * spent, Math.max(0, -meanUsage * Math.log(survival)));
    }

    @Override
    public DoubleFunction<double[]> cdf(double[] times) {
        double[] inTime = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            inTime[i] = -Math.expm1(-times[i] / meanTime);
        }
        return usage -> {
            double inUsage = -Math.expm1(-usage / meanUsage);
            double[] cdf = new double[inTime.length];
            for (int i = 0; i < cdf.length; i++) {
                cdf[i] = inTime[i] * inUsage * (1 + rho * (1 - inTime[i]) * (1 - inUsage));
            }
            return cdf;
        };
    }

    @Override
    public double expectedTime() {
        return meanTime;
    }

    @Override
    public Gap typical() {
        return new Gap(meanTime, meanUsage);
    }

    @Override
    public double effort() {
        return 4;
    }
}
