package org.warrantor.internal.fit;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.numerics.Workers;

/**
 * Climbs to a local maximum of a smooth function of a few variables of order 1, by Newton's method with Levenberg's
 * damping. Derivatives are central differences, which leave the maximum's place uncertain by about 1e-8.
 *
 * @param settled false if the steps ran out, or the function is not finite around the point
 * @param curvature minus the Hessian, at most one small step from the point
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record NewtonAscent(double[] point, double height, double[][] curvature, boolean settled) {
    private static final int MOST_STEPS = 200;
    private static final int MOST_DAMPINGS = 40;
    private static final double DIFFERENCE = 1e-4;
    private static final double LONGEST_STEP = 2;

    /** @param tolerance the gain in height that is not worth another step */
    static NewtonAscent from(double[] start, ToDoubleFunction<double[]> function, double tolerance) {
        int n = start.length;
        double[] point = start;
        double height = function.applyAsDouble(point);
        double[][] curvature = new double[n][n];
        for (int count = 0; count < MOST_STEPS && Double.isFinite(height); count++) {
            Workers.stopIfInterrupted();
            double[] slope = differentiate(function, point, height, curvature);
            double size = 0;
            for (int i = 0; i < n; i++) {
                size += Math.abs(curvature[i][i]) + Math.abs(slope[i]);
            }
            if (!Double.isFinite(size) || size == 0) {
                return new NewtonAscent(point, height, curvature, size == 0);
            }
            double noise = 1e-14 * Math.abs(height);
            boolean moved = false;
            double damping = 0;
            for (int tries = 0; !moved; tries++, damping = Math.max(5 * damping, 1e-6 * size)) {
                if (tries == MOST_DAMPINGS) {
                    return new NewtonAscent(point, height, curvature, true);
                }
                double[][] root = root(curvature, damping);
                if (root == null) {
                    continue;
                }
                double[] step = solve(root, slope);
                double gain = 0;
                double length = 0;
                for (int i = 0; i < n; i++) {
                    gain += slope[i] * step[i] / 2;
                    length = Math.max(length, Math.abs(step[i]));
                }
                double[] next = point.clone();
                Vectors.add(next, Math.min(1, LONGEST_STEP / length), step);
                double reached = function.applyAsDouble(next);
                moved = reached >= height - noise && Double.isFinite(reached);
                if (moved) {
                    point = next;
                    height = reached;
                }
                if (gain < (damping == 0 ? tolerance : 1e-3 * tolerance) + noise) {
                    return new NewtonAscent(point, height, curvature, true);
                }
            }
        }
        return new NewtonAscent(point, Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY, curvature, false);
    }

    /** Returns the gradient, and fills in the curvature. */
    private static double[] differentiate(
            ToDoubleFunction<double[]> function, double[] point, double height, double[][] curvature) {
        double h = DIFFERENCE;
        double[] slope = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            double[] above = Vectors.with(point, i, point[i] + h);
            double[] below = Vectors.with(point, i, point[i] - h);
            double up = function.applyAsDouble(above) - height;
            double down = function.applyAsDouble(below) - height;
            slope[i] = (up - down) / (2 * h);
            curvature[i][i] = -(up + down) / (h * h);
            for (int j = 0; j < i; j++) {
                double both = (function.applyAsDouble(Vectors.with(above, j, point[j] + h)) - height)
                        + (function.applyAsDouble(Vectors.with(below, j, point[j] - h)) - height);
                curvature[i][j] = (-both / (h * h) - curvature[i][i] - curvature[j][j]) / 2;
                curvature[j][i] = curvature[i][j];
            }
        }
        return slope;
    }

    /** The inverse of the curvature; null unless that is positive definite. */
    double @Nullable [][] covariance() {
        double[][] root = root(curvature, 0);
        if (root == null) {
            return null;
        }
        double[][] inverse = new double[point.length][];
        for (int i = 0; i < point.length; i++) {
            inverse[i] = solve(root, Vectors.with(new double[point.length], i, 1));
            for (int j = 0; j < i; j++) {
                inverse[i][j] = inverse[j][i];
            }
        }
        return inverse;
    }

    /** Cholesky's lower factor of the matrix with a number added to its diagonal; null if there is none. */
    static double @Nullable [][] root(double[][] matrix, double added) {
        double[][] root = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j] + (i == j ? added : 0);
                for (int k = 0; k < j; k++) {
                    rest -= root[i][k] * root[j][k];
                }
                if (!Double.isFinite(rest) || (i == j && rest <= 0)) {
                    return null;
                }
                root[i][j] = i == j ? Math.sqrt(rest) : rest / root[j][j];
            }
        }
        return root;
    }

    private static double[] solve(double[][] root, double[] side) {
        double[] x = side.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= root[i][k] * x[k];
            }
            x[i] /= root[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                x[i] -= root[k][i] * x[k];
            }
            x[i] /= root[i][i];
        }
        return x;
    }
}
