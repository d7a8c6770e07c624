package org.warrantor.internal.availability.estimate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts the distribution of a logarithm or a logit, so that a tiny rate or unavailability keeps its digits. */
final class Quantile {
    /** Beyond this, an exponential overflows. */
    private static final double FARTHEST = 680;

    private Quantile() {}

    static double of(DoubleUnaryOperator cdf, double p, double centre, double spread) {
        double near = Math.max(-FARTHEST, Math.min(FARTHEST, centre));
        double side = cdf.applyAsDouble(near) < p ? 1 : -1;
        for (double step = spread; side * near < FARTHEST; step *= 2) {
            double far = side * Math.min(FARTHEST, side * near + step);

            if (side * (cdf.applyAsDouble(far) - p) >= 0) {
                return new BrentSolver(1e-15, 1e-12, 0)
                        .solve(500, y -> cdf.applyAsDouble(y) - p, Math.min(near, far), Math.max(near, far));
            }
            near = far;
        }
        return near;
    }
}
