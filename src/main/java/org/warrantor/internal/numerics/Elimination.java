package org.warrantor.internal.numerics;

import org.jspecify.annotations.Nullable;

/**
 * Solves AX = B by Gaussian elimination with partial pivoting. The digits are those of Commons Math's LUDecomposition,
 * whose matrices load the locale's number formats on first use: a tenth of the time of a short command.
 */
final class Elimination {
    /** A renewing cover that almost never ends has a tiny pivot, and yet a finite cost. */
    private static final double LEAST_PIVOT = 1e-280;

    private Elimination() {}

    /** Overwrites A, and leaves B as it was. Returns null if A is singular. */
    static double @Nullable [][] solve(double[][] a, double[][] b) {
        int size = a.length;
        double[][] x = new double[size][];
        for (int i = 0; i < size; i++) {
            x[i] = b[i].clone();
        }
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                pivot = Math.abs(a[i][k]) > Math.abs(a[pivot][k]) ? i : pivot;
            }
            if (Math.abs(a[pivot][k]) < LEAST_PIVOT) {
                return null;
            }
            swap(a, k, pivot);
            swap(x, k, pivot);
            for (int i = k + 1; i < size; i++) {
                double factor = a[i][k] / a[k][k];
                Vectors.add(a[i], -factor, a[k], k + 1, size);
                Vectors.add(x[i], -factor, x[k]);
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            for (int j = 0; j < x[k].length; j++) {
                x[k][j] /= a[k][k];
            }
            for (int i = 0; i < k; i++) {
                Vectors.add(x[i], -a[i][k], x[k]);
            }
        }
        return x;
    }

    private static void swap(double[][] rows, int i, int j) {
        double[] row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
    }
}
