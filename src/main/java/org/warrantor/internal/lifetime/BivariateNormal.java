package org.warrantor.internal.lifetime;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Gauss;
import org.warrantor.internal.numerics.Normal;

/**
 * A negative draw counts as 0. With h and k the standard scores, F = Φ(h) Φ(k) + ∫ exp(−(h² + k² − 2hk sin x) / (2 cos²
 * x)) dx / 2π, over x from 0 to asin(rho).
 */
public record BivariateNormal(double meanTime, double meanUsage, double sdTime, double sdUsage, double rho)
        implements JointLife {
    /** Past this score the integral is below 1e-16. */
    private static final double FAR = 8.5;

    @Override
    public Gap draw(Draws draws) {
        double first = draws.normal();
        double second = rho * first + Math.sqrt(1 - rho * rho) * draws.normal();
        return new Gap(Math.max(0, meanTime + sdTime * first), Math.max(0, meanUsage + sdUsage * second));
    }

    @Override
    public DoubleFunction<double[]> cdf(double[] times) {
        Gauss rule = Gauss.of(order());
        double angle = Math.asin(rho);
        double[] sines = new double[order()];
        Arrays.setAll(sines, g -> Math.sin(angle * rule.nodes[g]));
        double[] inTime = new double[times.length];
        Arrays.setAll(inTime, i -> Normal.cdf((times[i] - meanTime) / sdTime));
        return usage -> {
            double k = (usage - meanUsage) / sdUsage;
            double inUsage = Normal.cdf(k);
            double[] cdf = new double[times.length];
            for (int i = 0; i < cdf.length; i++) {
                double h = (times[i] - meanTime) / sdTime;
                double integral = 0;
                for (int g = 0; g < sines.length && Math.abs(h) < FAR && Math.abs(k) < FAR; g++) {
                    double sine = sines[g];
                    integral += rule.weights[g] * Math.exp((h * k * sine - (h * h + k * k) / 2) / (1 - sine * sine));
                }
                cdf[i] = Math.max(0, inTime[i] * inUsage + angle * integral / (2 * Math.PI));
            }
            return cdf;
        };
    }

    private int order() {
        return Math.abs(rho) < 0.3 ? 6 : Math.abs(rho) < 0.75 ? 12 : 24;
    }

    @Override
    public double expectedTime() {
        double z = meanTime / sdTime;
        return meanTime * Normal.cdf(z) + sdTime * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    @Override
    public Gap typical() {
        return new Gap(Math.max(meanTime, sdTime), Math.max(meanUsage, sdUsage));
    }

    @Override
    public Gap width() {
        return new Gap(2 * sdTime, 2 * sdUsage);
    }

    @Override
    public double effort() {
        return 10.0 * order();
    }
}
