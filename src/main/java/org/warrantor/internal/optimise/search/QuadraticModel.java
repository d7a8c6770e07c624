package org.warrantor.internal.optimise.search;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.numerics.Vectors;

/**
 * Quadratic models of the cost and of each constraint about one point, corrected to fit the samples nearest to it.
 *
 * <p>What the last model missed is taken to be a Gaussian process in a sample's offset s, and the correction is its mean.
 * The gradient is almost free to change, so among the models that fit, this is the one whose Hessian changes least, as
 * in Powell's NEWUOA. Unlike there, each entry may change in proportion to the curvature of its two ranges, and more if
 * it is large already: a zone or a visit interacts mainly with its neighbours, and that is learnt. Terms in |s|³ and |s|⁴
 * let far samples count for little, so none need be thrown away. A fit to m samples in n ranges takes about 3m²n
 * operations. It knows nothing of kinks, beside which it is good only at a small radius.
 */
final class QuadraticModel {

    /** An entry of the Hessian with a freedom of its own, as a standard deviation. */
    private record HessianEntry(int row, int column, double freedom) {}

    // Variances, where that of a diagonal entry is 1.
    private static final double SLOPE = 1e4;
    private static final double COUPLING = 3;
    private static final double THIRD = 0.03;
    private static final double FOURTH = 0.003;

    /** By figure, and then by range. */
    final double[][] gradients;

    final double[][][] hessians;
    private double[] origin;

    QuadraticModel(Observation centre) {
        int figures = centre.figures.length;
        origin = centre.positions;
        gradients = new double[figures][origin.length];
        hessians = new double[figures][origin.length][origin.length];
    }

    /** How much a figure is expected to rise over a step from the centre. */
    double rise(int figure, double[] step) {
        double rise = 0;
        for (int i = 0; i < step.length; i++) {
            rise += step[i] == 0 ? 0 : step[i] * (gradients[figure][i] + Vectors.dot(hessians[figure][i], step) / 2);
        }
        return rise;
    }

    /**
     * @param nearestFirst finite samples other than the centre
     * @param noise how far a figure may be off
     */
    void fit(Observation centre, List<Observation> nearestFirst, double radius, double noise) {
        moveTo(centre.positions);
        int n = origin.length;
        int m = Math.min(nearestFirst.size(), Math.min(6 * n + 4, Math.max(120, 2 * n + 4)));
        double[] curvatures = curvatures();
        List<HessianEntry> entries = entries(curvatures);
        double area = radius * radius;
        double[][] offsets = new double[m][];
        double[][] weighted = new double[m][n];
        double[][] features = new double[m][entries.size()];
        double[][] kernel = new double[m][];
        for (int a = 0; a < m; a++) {
            double[] offset = Vectors.minus(nearestFirst.get(a).positions, origin);
            offsets[a] = offset;
            for (int i = 0; i < n; i++) {
                weighted[a][i] = curvatures[i] * offset[i] / area;
            }
            for (int e = 0; e < entries.size(); e++) {
                HessianEntry entry = entries.get(e);
                features[a][e] = entry.freedom * offset[entry.row] * offset[entry.column] / area;
            }
            kernel[a] = new double[a + 1];
            for (int b = 0; b <= a; b++) {
                double dot = Vectors.dot(weighted[a], offsets[b]);
                double higher = (THIRD + (a == b ? FOURTH * dot : 0)) * radius * dot / n;
                kernel[a][b] = dot * (SLOPE + dot * (0.5 + higher) / n) + Vectors.dot(features[a], features[b]);
            }
            kernel[a][a] = kernel[a][a] * (1 + 1e-13) + noise * noise / area / area;
        }
        if (!Cholesky.factor(kernel, m)) {
            return;
        }
        double[] weights = new double[m];
        for (int f = 0; f < gradients.length; f++) {
            for (int a = 0; a < m; a++) {
                weights[a] = nearestFirst.get(a).figures[f] - centre.figures[f] - rise(f, offsets[a]);
            }
            Cholesky.solve(kernel, weights, m);
            double[] changes = new double[entries.size()];
            for (int a = 0; a < m; a++) {
                Vectors.add(gradients[f], SLOPE * weights[a], weighted[a]);
                Vectors.add(changes, weights[a] / area, features[a]);
                for (int i = 0; i < n; i++) {
                    Vectors.add(hessians[f][i], weights[a] * weighted[a][i] / n, weighted[a]);
                }
            }
            for (int e = 0; e < changes.length; e++) {
                HessianEntry entry = entries.get(e);
                hessians[f][entry.row][entry.column] += entry.freedom * changes[e];
                hessians[f][entry.column][entry.row] += entry.freedom * changes[e];
            }
        }
    }

    private void moveTo(double[] centre) {
        double[] shift = Vectors.minus(centre, origin);
        for (int f = 0; f < gradients.length; f++) {
            for (int i = 0; i < shift.length; i++) {
                gradients[f][i] += Vectors.dot(hessians[f][i], shift);
            }
        }
        origin = centre;
    }

    /** The cost's, along each range, relative to their mean and kept from 0. */
    private double[] curvatures() {
        double mean = meanCurvature();
        double[] curvatures = new double[origin.length];
        for (int i = 0; i < curvatures.length; i++) {
            curvatures[i] = (Math.abs(hessians[0][i][i]) + 1e-9) / mean + 0.05;
        }
        return curvatures;
    }

    private double meanCurvature() {
        double mean = 1e-9;
        for (int i = 0; i < origin.length; i++) {
            mean += Math.abs(hessians[0][i][i]) / origin.length;
        }
        return mean;
    }

    /** The diagonal, and the strongest couplings: three for each range at most. */
    private List<HessianEntry> entries(double[] curvatures) {
        int n = curvatures.length;
        double mean = meanCurvature();
        List<HessianEntry> entries = new ArrayList<>();
        for (double weakest = 0.5 / n; entries.isEmpty() || entries.size() > 4 * n; weakest *= 1.5) {
            entries.clear();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j <= i; j++) {
                    double both = curvatures[i] * curvatures[j];
                    double size = hessians[0][i][j] / mean;
                    double variance = i == j ? 1 : COUPLING * Math.min(1, size * size / both);
                    if (i == j || variance > weakest) {
                        entries.add(new HessianEntry(i, j, Math.sqrt(variance * both)));
                    }
                }
            }
        }
        return entries;
    }
}
