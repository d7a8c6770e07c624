package org.warrantor.internal.reserve;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Normal;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.problem.Uncertainty;

/**
 * How some expected totals move with the fitted parameters, which {@link Uncertainty} draws from independent normals.
 *
 * <p>One total changes fastest along one direction t. Each total's logarithm is computed at nodes along that line and to
 * either side of it, and taken as a(t) + Σ bᵢ(t) wᵢ + cᵢ(t) wᵢ², with cubic pieces in t. That is cheap enough to integrate
 * with thousands of points. It follows any skew along the line; it leaves out products of two sideways coordinates, and
 * all beyond {@link #REACH} standard errors.
 */
final class FitSensitivity {
    static final double REACH = 4.5;
    static final int NODES = 13;

    /** The share of what the fit adds to a figure that the points and bins may miss, even if the rough rule agrees. */
    static final double RESOLUTION = 2e-3;

    /** A total this many times its estimate stands for an unbounded one. */
    static final double UNBOUNDED = 1e9;

    private static final int POINTS = 4096;
    private static final int BINS = 1024;
    private static final double SIDE = Math.sqrt(3);

    /** A total is held to within a factor exp(this) of its estimate. */
    private static final double WIDEST = 30;

    private static final int[] PRIMES = {5, 2, 3, 7, 11, 13, 17, 19, 23, 29, 31, 37};

    /**
     * A law of the ratio of a total to its estimate.
     *
     * @param ratios rising
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Ratios(double[] ratios, double[] weights) {}

    private final double[] estimates;
    private final double[][] axes;

    /** By node, then the line and the two sides of each other axis, then total. */
    private final List<double[]> totals;

    private final int perNode;
    private final double[][] sideways;

    /**
     * @param estimates the totals at the estimates
     * @param expected the totals at a draw of so many normals; infinite where they are unbounded
     * @param leading the total that sets the direction
     */
    FitSensitivity(double[] estimates, int dimension, UnaryOperator<double[]> expected, int leading, Workers workers) {
        this.estimates = estimates;
        List<double[]> probes = workers.map(
                2 * dimension, i -> expected.apply(Vectors.with(new double[dimension], i / 2, i % 2 == 0 ? 1 : -1)));
        double[] gradient = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            gradient[i] = logRatio(probes.get(2 * i)[leading], probes.get(2 * i + 1)[leading]);
        }
        axes = axes(gradient);
        perNode = 2 * dimension - 1;
        totals = workers.map(NODES * perNode, i -> {
            double[] point = point(i / perNode);
            int side = i % perNode;
            Vectors.add(point, side == 0 ? 0 : side % 2 == 1 ? SIDE : -SIDE, axes[(side + 1) / 2]);
            return expected.apply(point);
        });
        sideways = new double[dimension - 1][POINTS];
        for (int i = 0; i < sideways.length; i++) {
            double turn = (1 + Math.sqrt(PRIMES[i % PRIMES.length])) / 2;
            for (int j = 0; j < POINTS; j++) {
                sideways[i][j] = Normal.inverseCumulativeHazard(Draws.exponential((j + 0.5) * turn % 1));
            }
        }
    }

    /** Householder's reflection, whose first row is the direction. */
    private static double[][] axes(double[] direction) {
        double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
        double[] normal = new double[direction.length];
        Vectors.add(normal, length == 0 ? 0 : 1 / length, direction);
        normal[0] -= 1;
        double square = Arrays.stream(normal).map(x -> x * x).sum();
        double[][] axes = new double[normal.length][];
        for (int i = 0; i < axes.length; i++) {
            axes[i] = Vectors.with(new double[normal.length], i, 1);
            Vectors.add(axes[i], square < 1e-20 ? 0 : -2 * normal[i] / square, normal);
        }
        return axes;
    }

    private static double logRatio(double total, double estimate) {
        return total == estimate ? 0 : Math.max(-WIDEST, Math.min(WIDEST, Math.log(Math.max(0, total) / estimate)));
    }

    /** The normals at a node of the line. */
    double[] point(int node) {
        double[] point = new double[axes.length];
        Vectors.add(point, REACH * (2.0 * node / (NODES - 1) - 1), axes[0]);
        return point;
    }

    double ratio(int node, int total) {
        return Math.exp(logRatio(node, 0, total));
    }

    private double logRatio(int node, int side, int total) {
        return logRatio(totals.get(node * perNode + side)[total], estimates[total]);
    }

    /** True if the total is unbounded, or as good as that, at some node. */
    boolean unbounded(int total) {
        for (int i = 0; i < totals.size(); i++) {
            if (logRatio(i / perNode, i % perNode, total) >= WIDEST) {
                return true;
            }
        }
        return false;
    }

    /** @param rough to use every other node and point, and a shorter reach; the difference measures the error */
    Ratios ratios(int total, boolean rough) {
        int stride = rough ? 2 : 1;
        double[][] nodes = new double[perNode][(NODES - 1) / stride + 1];
        for (int i = 0; i < perNode * nodes[0].length; i++) {
            nodes[i % perNode][i / perNode] = logRatio(i / perNode * stride, i % perNode, total);
        }
        double[] logs = new double[POINTS / stride];
        double[] weights = new double[logs.length];
        double reach = rough ? REACH - 0.5 : REACH;
        for (int j = 0; j < logs.length; j++) {
            double t = REACH * ((2 * j + 1.0) / logs.length - 1);
            double at = (Math.max(-reach, Math.min(reach, t)) / REACH + 1) / 2 * (nodes[0].length - 1);
            double line = cubic(nodes[0], at);
            double log = line;
            for (int i = 0; i < sideways.length; i++) {
                double w = Math.max(-2, Math.min(2, sideways[i][j] / SIDE));
                double plus = cubic(nodes[2 * i + 1], at) - line;
                double minus = cubic(nodes[2 * i + 2], at) - line;
                double change = w * (plus - minus) / 2 + w * w * (plus + minus) / 2;
                // A steep fall on one side must not bend the parabola far above both.
                log += Math.min(change, 3 * Math.max(Math.abs(w), w * w) * Math.max(0, Math.max(plus, minus)));
            }
            logs[j] = Math.max(-WIDEST, Math.min(WIDEST, log));
            weights[j] = Math.exp(-t * t / 2);
        }
        return binned(logs, weights);
    }

    /** Through four neighbours, and held between the nearest two but for a tenth of their range on either side. */
    private static double cubic(double[] values, double at) {
        int below = Math.min(values.length - 2, (int) at);
        int i = Math.max(1, Math.min(values.length - 3, below));
        double f = at - i;
        double bend = f * (1 - f) / 6;
        double value = (1 - f) * (1 + 3 * bend) * values[i]
                + f * (1 + 3 * bend) * values[i + 1]
                - bend * ((2 - f) * values[i - 1] + (1 + f) * values[i + 2]);
        double slack = 0.1 * Math.min(1, Math.abs(values[i + 2] - values[i + 1]) + Math.abs(values[i] - values[i - 1]));
        double low = Math.min(values[below], values[below + 1]) - slack;
        return Math.max(low, Math.min(Math.max(values[below], values[below + 1]) + slack, value));
    }

    /** The bins are narrowest near the estimate, however wide the range. */
    private static Ratios binned(double[] logs, double[] weights) {
        double total = 0;
        double spread = 0;
        for (int j = 0; j < logs.length; j++) {
            total += weights[j];
            spread += weights[j] * Math.abs(logs[j]);
        }
        double scale = 4 * spread / total + Double.MIN_NORMAL;
        double[] sums = new double[BINS + 1];
        double[] masses = new double[BINS + 1];
        for (int j = 0; j < logs.length; j++) {
            int bin = (int) (BINS / 2.0 * (1 + logs[j] / (scale + Math.abs(logs[j]))));
            sums[bin] += weights[j] * logs[j];
            masses[bin] += weights[j];
        }
        int size = 0;
        for (int bin = 0; bin <= BINS; bin++) {
            if (masses[bin] > 0) {
                sums[size] = Math.exp(sums[bin] / masses[bin]);
                masses[size++] = masses[bin] / total;
            }
        }
        return new Ratios(Arrays.copyOf(sums, size), Arrays.copyOf(masses, size));
    }
}
