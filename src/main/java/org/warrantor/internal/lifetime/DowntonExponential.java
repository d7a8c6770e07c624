package org.warrantor.internal.lifetime;

import java.util.function.DoubleFunction;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Vectors;

/** Two independent gammas that share a geometric shape. The margins are exponential, and the correlation is rho. */
record DowntonExponential(double meanTime, double meanUsage, double rho) implements JointLife {
    @Override
    public Gap draw(Draws draws) {
        double shape = 1 + Math.floor(draws.exponential() / -Math.log(rho));
        return new Gap((1 - rho) * meanTime * draws.gamma(shape), (1 - rho) * meanUsage * draws.gamma(shape));
    }

    @Override
    public DoubleFunction<double[]> cdf(double[] times) {
        double[][] inTime = new double[(int) effort()][times.length];
        for (int i = 0; i < times.length; i++) {
            double[] gammas = gammas(times[i] / meanTime);
            for (int k = 0; k < gammas.length; k++) {
                inTime[k][i] = gammas[k];
            }
        }
        return usage -> {
            double[] inUsage = gammas(usage / meanUsage);
            double[] cdf = new double[times.length];
            double weight = 1 - rho;
            for (int k = 0; k < inUsage.length && inUsage[k] > 0; k++, weight *= rho) {
                Vectors.add(cdf, weight * inUsage[k], inTime[k]);
            }
            return cdf;
        };
    }

    /** For each shape from 1, the chance that a margin is within so many of its means: the tails of a Poisson count. */
    private double[] gammas(double means) {
        double[] tails = new double[(int) effort()];
        double x = Math.min(1e9, means / (1 - rho));
        double logTerm = -x;
        double term = Math.exp(-x);
        double tail = -Math.expm1(-x);
        for (int k = 0; k < tails.length && tail > 1e-14 * tails[0]; k++) {
            tails[k] = tail;
            if (x < 700) {
                term *= x / (k + 1);
            } else { // the first terms underflow
                logTerm += Math.log(x / (k + 1));
                term = Math.exp(logTerm);
            }
            tail -= term;
        }
        return tails;
    }

    @Override
    public double expectedTime() {
        return meanTime;
    }

    @Override
    public Gap typical() {
        return new Gap(meanTime, meanUsage);
    }

    /** The number of shapes that leave out a chance of 1e-12. */
    @Override
    public double effort() {
        return 1 + Math.floor(28 / -Math.log(rho));
    }
}
