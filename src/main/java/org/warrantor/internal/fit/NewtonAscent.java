package org.warrantor.internal.fit;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.NonSymmetricMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.numerics.Workers;

/**
 * Climbs to a local maximum of a smooth function of a few variables of order 1, by Newton's method with Levenberg's
 * damping. Derivatives are central differences, which leave the maximum's place uncertain by about 1e-8.
 *
 * <p>Commons Math has no Newton method for a general function. Its simplex and conjugate-gradient searches take many more
 * evaluations to come this close, and leave no Hessian for the covariance.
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
                CholeskyDecomposition factors = cholesky(curvature, damping);
                if (factors == null) {
                    continue;
                }
                double[] step = factors.getSolver()
                        .solve(new ArrayRealVector(slope, false))
                        .toArray();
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
        if (point.length == 0) {
            return curvature;
        }
        CholeskyDecomposition factors = cholesky(curvature, 0);
        if (factors == null) {
            return null;
        }
        RealMatrix inverse = factors.getSolver().getInverse();
        return inverse.add(inverse.transpose()).scalarMultiply(0.5).getData();
    }

    /** Of a symmetric matrix with a number added to its diagonal; null unless that is positive definite. */
    static @Nullable CholeskyDecomposition cholesky(double[][] matrix, double added) {
        RealMatrix sum = new Array2DRowRealMatrix(matrix);
        for (int i = 0; i < matrix.length; i++) {
            sum.addToEntry(i, i, added);
            for (double entry : matrix[i]) {
                if (!Double.isFinite(entry)) {
                    return null;
                }
            }
        }
        try {
            return new CholeskyDecomposition(sum, 1e-6, 0);
        } catch (NonPositiveDefiniteMatrixException | NonSymmetricMatrixException e) {
            return null;
        }
    }
}
