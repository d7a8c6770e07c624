package org.warrantor.internal.optimise.search;

import org.warrantor.internal.numerics.Vectors;

/**
 * Solves small symmetric systems in place, on the lower triangle of their first n rows. A descent factors thousands, and
 * asks by factoring whether they are positive definite; Commons Math copies each and answers that with an exception.
 * Measured for n from 3 to 120, it took 1.4 to 2 times as long on one that is, and 5 to 10 times on one that is not.
 */
final class Cholesky {
    private Cholesky() {}

    /** False if the matrix is not positive definite. */
    static boolean factor(double[][] matrix, int n) {
        for (int i = 0; i < n; i++) {
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - Vectors.dot(row, matrix[j], j)) / matrix[j][j];
            }
            double pivot = row[i] - Vectors.dot(row, row, i);
            if (!(pivot > 0)) {
                return false;
            }
            row[i] = Math.sqrt(pivot);
        }
        return true;
    }

    static void solve(double[][] factor, double[] vector, int n) {
        for (int i = 0; i < n; i++) {
            vector[i] = (vector[i] - Vectors.dot(factor[i], vector, i)) / factor[i][i];
        }
        for (int i = n - 1; i >= 0; i--) {
            vector[i] /= factor[i][i];
            for (int j = 0; j < i; j++) {
                vector[j] -= factor[i][j] * vector[i];
            }
        }
    }
}
