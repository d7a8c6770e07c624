package org.warrantor.internal.availability.bivariate;

import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Gauss;
import org.warrantor.internal.numerics.Vectors;

/**
 * One side of the window, cut into equal steps, with a rule that turns a distribution function along it into weights on
 * its nodes. An unlimited side has a single node, at infinity, which makes the problem one-dimensional.
 *
 * <p>The weight of node a is C[a] − C[a − 1], where C[a] is the mean of the function over the step after that node.
 * This keeps a law's mean however short it is, but adds to its variance. For a repair far shorter than a step that
 * would be an error of the first order, so a sharp rule also keeps the variance: it adds M[a − 1] − M[a] to C[a], where
 * M is the function's moment about the middle of the step.
 */
final class WindowSide {
    private static final int HALVINGS = 12;

    /** Where the function is needed, in rising order. The last point is at infinity, for the other side's margin. */
    final double[] points;

    final int nodes;
    private final int[] steps;
    private final double[] shares;
    private final double[] moments;

    /** The typical length, the width and the kink are those of the law along this side. */
    WindowSide(double limit, int count, double typical, double width, double kink, boolean sharp) {
        nodes = nodes(limit, count);
        double step = limit / count;
        double[] ends = nodes == 1 ? new double[0] : panelEnds(step, nodes, typical, width, kink);
        Gauss rule = Gauss.of(3);
        points = new double[3 * ends.length + 1];
        steps = new int[points.length];
        shares = new double[points.length];
        moments = new double[points.length];
        for (int p = 0; p < points.length - 1; p++) {
            double from = p < 3 ? 0 : ends[p / 3 - 1];
            double length = ends[p / 3] - from;
            points[p] = from + length * rule.nodes[p % 3];
            steps[p] = (int) (points[p] / step);
            shares[p] = length / step * rule.weights[p % 3];
            moments[p] = sharp ? shares[p] * (points[p] / step - steps[p] - 0.5) : 0;
        }
        points[points.length - 1] = Double.POSITIVE_INFINITY;
        shares[points.length - 1] = nodes == 1 ? 1 : 0;
    }

    static int nodes(double limit, int count) {
        return Double.isInfinite(limit) ? 1 : count + 1;
    }

    /** The steps, halved towards 0 and towards the kink, and cut finer where the law is narrower than a step. */
    private static double[] panelEnds(double step, int nodes, double typical, double width, double kink) {
        Cuts cuts = new Cuts();
        for (int a = 1; a < nodes; a++) {
            cuts.add(a * step);
        }
        cuts.add(kink);
        double least = Math.scalb(width > 0 ? Math.min(step, width) : step, -HALVINGS);
        for (double offset = step / 2; offset >= Math.max(least, 1e-12 * step); offset /= 2) {
            cuts.addAll(new double[] {offset, kink - offset, kink + offset});
        }
        for (int i = -8; width < 2 * step && i <= 8; i++) {
            cuts.add(typical + i * width / 2);
        }
        return cuts.upTo(0, nodes * step, 1e-13 * step);
    }

    /** The weights on the nodes, from the function at the points. */
    double[] weights(double[] cdf) {
        double[] means = new double[nodes + 1];
        for (int p = 0; p < points.length; p++) {
            means[steps[p]] += (shares[p] - moments[p]) * cdf[p];
            means[steps[p] + 1] += moments[p] * cdf[p];
        }
        double[] weights = new double[nodes];
        for (int a = 0; a < nodes; a++) {
            weights[a] = means[a] - (a == 0 ? 0 : means[a - 1]);
        }
        return weights;
    }

    /** Adds one point's part of {@link #weights(double[])}, for a function whose values are vectors. */
    void addWeights(int p, double[] value, double[][] weights) {
        double[] parts = {shares[p] - moments[p], 2 * moments[p] - shares[p], -moments[p]};
        for (int k = 0; k < parts.length && steps[p] + k < nodes; k++) {
            Vectors.add(weights[steps[p] + k], parts[k], value);
        }
    }
}
