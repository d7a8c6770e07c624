package org.warrantor.internal.lifetime;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.numerics.Draws;

/**
 * The joint laws of a new item's life in time and usage from Caruso, A Simulation Analysis of Bivariate Availability Models. They know no
 * used state, so every claim must renew the item.
 */
public interface JointLife {
    Argument MEAN_TIME = Argument.positive("meanTime");
    Argument MEAN_USAGE = Argument.positive("meanUsage");
    Argument MEAN_ALPHA = Argument.positive("meanAlpha");

    List<Family<JointLife>> FAMILIES = List.of(
            new Family<>(
                    "fgmExponential",
                    List.of(MEAN_TIME, MEAN_USAGE, new Argument("rho", Domain.between(-1, 1))),
                    a -> fgm(a[0], a[1], a[2])),
            new Family<>(
                    "downtonExponential",
                    List.of(
                            MEAN_TIME,
                            MEAN_USAGE,
                            new Argument("rho", new Domain(0, Math.nextDown(1.0), false, "at least 0 and below 1"))),
                    a -> downton(a[0], a[1], a[2])),
            new Family<>(
                    "bivariateNormal",
                    List.of(
                            MEAN_TIME,
                            MEAN_USAGE,
                            Argument.positive("sdTime"),
                            Argument.positive("sdUsage"),
                            new Argument("rho", Domain.between(-0.95, 0.95))),
                    a -> normal(a[0], a[1], a[2], a[3], a[4])),
            new Family<>(
                    "linearUsage",
                    List.of(MEAN_TIME, MEAN_ALPHA, Argument.nonNegative("beta")),
                    a -> usageOfTime(a[0], a[1], (t, alpha) -> alpha * t + a[2])),
            new Family<>(
                    "logisticUsage",
                    List.of(MEAN_TIME, MEAN_ALPHA, Argument.nonNegative("beta")),
                    a -> usageOfTime(
                            a[0], a[1], (t, alpha) -> -Math.expm1(-alpha * t) / (1 + a[2] * Math.exp(-alpha * t)))),
            new Family<>(
                    "quadraticUsage",
                    List.of(MEAN_TIME, MEAN_ALPHA, Argument.nonNegative("beta"), Argument.nonNegative("gamma")),
                    a -> usageOfTime(a[0], a[1], (t, alpha) -> (alpha * t + a[2]) * t + a[3])),
            new Family<>(
                    "powerUsage",
                    List.of(MEAN_TIME, MEAN_ALPHA, Argument.positive("exponent")),
                    a -> usageOfTime(a[0], a[1], (t, alpha) -> alpha * Math.pow(t, a[2]))));

    Gap draw(Draws draws);

    /** F = (1 − a)(1 − b)(1 + rho a b), with a and b the margins' survivals. Given a, b solves a quadratic. */
    private static JointLife fgm(double meanTime, double meanUsage, double rho) {
        return draws -> {
            double spent = draws.exponential();
            double k = rho * (1 - 2 * Math.exp(-spent));
            double z = 1 - draws.uniform();
            double survival = 2 * z / (1 + k + Math.sqrt((1 + k) * (1 + k) - 4 * k * z));
            return new Gap(meanTime * spent, Math.max(0, -meanUsage * Math.log(survival)));
        };
    }

    /** Two independent gammas that share a geometric shape. */
    private static JointLife downton(double meanTime, double meanUsage, double rho) {
        return draws -> {
            double shape = 1 + Math.floor(draws.exponential() / -Math.log(rho));
            return new Gap((1 - rho) * meanTime * draws.gamma(shape), (1 - rho) * meanUsage * draws.gamma(shape));
        };
    }

    /** A negative draw counts as 0. */
    private static JointLife normal(double meanTime, double meanUsage, double sdTime, double sdUsage, double rho) {
        return draws -> {
            double first = draws.normal();
            double second = rho * first + Math.sqrt(1 - rho * rho) * draws.normal();
            return new Gap(Math.max(0, meanTime + sdTime * first), Math.max(0, meanUsage + sdUsage * second));
        };
    }

    /** The time is exponential, and the usage is a function of it and of an exponential alpha drawn for each life. */
    private static JointLife usageOfTime(double meanTime, double meanAlpha, DoubleBinaryOperator usage) {
        return draws -> {
            double time = meanTime * draws.exponential();
            return new Gap(time, usage.applyAsDouble(time, meanAlpha * draws.exponential()));
        };
    }
}
