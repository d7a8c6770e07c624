package org.warrantor.internal.availability.bivariate;

import java.util.function.DoubleFunction;
import org.warrantor.internal.lifetime.Gap;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.numerics.Budget;

/**
 * A joint law as weights on the lattice, so that E[m(t − T, u − U)] is a discrete convolution.
 *
 * @param joint by usage, then by time
 * @param inTime those of the time alone
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record NodeWeights(double[][] joint, double[] inTime, double[] inUsage) {
    /** @param sharp see {@link WindowSide} */
    static NodeWeights of(JointLife law, Gap window, int steps, boolean sharp, Budget budget) {
        WindowSide time = new WindowSide(
                window.time(), steps, law.typical().time(), law.width().time(), 0, sharp);
        WindowSide usage = new WindowSide(
                window.usage(), steps, law.typical().usage(), law.width().usage(), law.usageKink(), sharp);
        // A row of a function of time has a fixed cost, which counts where it has a single point.
        budget.spend((long) (law.effort() * (time.points.length + 100) * usage.points.length));
        DoubleFunction<double[]> cdf = law.cdf(time.points);
        double[][] joint = new double[usage.nodes][time.nodes];
        double[] usageMargin = new double[usage.points.length];
        double[] inTime = {};
        for (int p = 0; p < usageMargin.length; p++) {
            double[] row = cdf.apply(usage.points[p]);
            usageMargin[p] = row[row.length - 1];
            inTime = time.weights(row);
            usage.addWeights(p, inTime, joint);
        }
        return new NodeWeights(joint, inTime, usage.weights(usageMargin));
    }
}
