package org.warrantor.internal.lifetime;

import java.util.List;
import java.util.function.DoubleFunction;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.numerics.Draws;

/**
 * The joint laws of a new item's life in time and usage from Caruso, A Simulation Analysis of Bivariate Availability
 * Models. They know no used state, so every claim must renew the item.
 */
public interface JointLife {
    Argument MEAN_TIME = Argument.positive("meanTime");
    Argument MEAN_USAGE = Argument.positive("meanUsage");
    Argument MEAN_ALPHA = Argument.positive("meanAlpha");

    List<Family<JointLife>> FAMILIES = List.of(
            new Family<>(
                    "fgmExponential",
                    List.of(MEAN_TIME, MEAN_USAGE, new Argument("rho", Domain.between(-1, 1))),
                    a -> new FgmExponential(a[0], a[1], a[2])),
            new Family<>(
                    "downtonExponential",
                    List.of(
                            MEAN_TIME,
                            MEAN_USAGE,
                            new Argument("rho", new Domain(0, Math.nextDown(1.0), false, "at least 0 and below 1"))),
                    a -> new DowntonExponential(a[0], a[1], a[2])),
            new Family<>(
                    "bivariateNormal",
                    List.of(
                            MEAN_TIME,
                            MEAN_USAGE,
                            Argument.positive("sdTime"),
                            Argument.positive("sdUsage"),
                            new Argument("rho", Domain.between(-0.95, 0.95))),
                    a -> new BivariateNormal(a[0], a[1], a[2], a[3], a[4])),
            new Family<>(
                    "linearUsage",
                    List.of(MEAN_TIME, MEAN_ALPHA, Argument.nonNegative("beta")),
                    a -> new UsageOfTime(a[0], a[1], new UsageOfTime.Polynomial(1, 0, a[2]))),
            new Family<>(
                    "logisticUsage",
                    List.of(MEAN_TIME, MEAN_ALPHA, Argument.nonNegative("beta")),
                    a -> new UsageOfTime(a[0], a[1], new UsageOfTime.Logistic(a[2]))),
            new Family<>(
                    "quadraticUsage",
                    List.of(MEAN_TIME, MEAN_ALPHA, Argument.nonNegative("beta"), Argument.nonNegative("gamma")),
                    a -> new UsageOfTime(a[0], a[1], new UsageOfTime.Polynomial(2, a[2], a[3]))),
            new Family<>(
                    "powerUsage",
                    List.of(MEAN_TIME, MEAN_ALPHA, Argument.positive("exponent")),
                    a -> new UsageOfTime(a[0], a[1], new UsageOfTime.Polynomial(a[2], 0, 0))));

    Gap draw(Draws draws);

    /**
     * P(T ≤ t, U ≤ u) at each of the rising times, as a function of u. Either may be infinite, which gives a margin. The
     * error is absolute, and about 1e-10 at most.
     */
    DoubleFunction<double[]> cdf(double[] times);

    /** E[T]. */
    double expectedTime();

    /** A typical life, within a small factor. */
    Gap typical();

    /** The lengths over which the distribution function changes much. */
    default Gap width() {
        return typical();
    }

    /** A usage at which the distribution function is not smooth; 0 if there is no other. */
    default double usageKink() {
        return 0;
    }

    /** The work for one value of the distribution function, in multiplications. */
    double effort();
}
