package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;

/** The families of {@link JointLife}, as a problem file names them. */
public final class JointLives {
    public static final Argument MEAN_TIME = Argument.positive("meanTime");
    private static final Argument MEAN_USAGE = Argument.positive("meanUsage");
    private static final Argument MEAN_ALPHA = Argument.positive("meanAlpha");

    public static final List<Family<JointLife>> FAMILIES = List.of(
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

    private JointLives() {}
}
