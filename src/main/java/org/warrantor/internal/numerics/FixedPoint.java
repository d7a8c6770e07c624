package org.warrantor.internal.numerics;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Solves x = b + Mx for several right-hand sides. The unknowns are grouped in blocks: {@code rows[block][node][other]}
 * is one row's part in another block, or null if that part is 0, and {@code values[block][node]} holds b on entry and x
 * on return.
 */
public final class FixedPoint {
    private static final int MOST_SWEEPS = 120;

    private FixedPoint() {}

    /** The matrix M, written out. */
    public static double[][] dense(double[][][] @Nullable [] rows) {
        int size = 0;
        for (double[][] @Nullable [] block : rows) {
            size += block.length;
        }
        double[][] matrix = new double[size][size];
        int i = 0;
        for (double[][] @Nullable [] block : rows) {
            for (double[] @Nullable [] row : block) {
                for (int other = 0, start = 0; other < rows.length; start += rows[other++].length) {
                    if (row[other] != null) {
                        System.arraycopy(row[other], 0, matrix[i], start, row[other].length);
                    }
                }
                i++;
            }
        }
        return matrix;
    }

    /**
     * By LU decomposition.
     *
     * @param leaks for each row, 1 less its sum, if that is known more exactly than by subtraction
     * @return null if the system is singular
     */
    public static double @Nullable [][] solve(
            double[][] matrix, double[][] sides, double @Nullable [] leaks, Budget budget) {
        int size = matrix.length;
        budget.spend((long) size * size * size / 100);
        double[][] system = new double[size][size];
        for (int i = 0; i < size; i++) {
            double others = 0;
            for (int j = 0; j < size; j++) {
                system[i][j] = -matrix[i][j];
                others += i == j ? 0 : matrix[i][j];
            }
            system[i][i] = leaks == null ? 1 - matrix[i][i] : leaks[i] + others;
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(system, false), 1e-280).getSolver();
        return solver.isNonSingular()
                ? ((Array2DRowRealMatrix) solver.solve(new Array2DRowRealMatrix(sides, false))).getDataRef()
                : null;
    }

    /** By Gauss–Seidel sweeps from each block's last node to its first. Returns false if they do not settle. */
    public static boolean iterate(
            double[][][] @Nullable [] rows, double[][][] values, double tolerance, Budget budget) {
        int width = values[0][0].length;
        for (int c = 0; c < width; c++) {
            double[][] sides = new double[values.length][];
            double[][] x = new double[values.length][];
            for (int block = 0; block < values.length; block++) {
                sides[block] = new double[values[block].length];
                for (int node = 0; node < sides[block].length; node++) {
                    sides[block][node] = values[block][node][c];
                }
                x[block] = sides[block].clone();
            }
            if (!settle(rows, sides, x, tolerance, budget)) {
                return false;
            }
            for (int block = 0; block < values.length; block++) {
                for (int node = 0; node < x[block].length; node++) {
                    values[block][node][c] = x[block][node];
                }
            }
        }
        return true;
    }

    private static boolean settle(
            double[][][] @Nullable [] rows, double[][] sides, double[][] x, double tolerance, Budget budget) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            double size = 0;
            long work = 0;
            for (int block = 0; block < x.length; block++) {
                for (int node = x[block].length - 1; node >= 0; node--) {
                    double value = sides[block][node];
                    for (int other = 0; other < x.length; other++) {
                        double[] part = rows[block][node][other];
                        if (part != null) {
                            value += dot(part, x[other]);
                            work += part.length;
                        }
                    }
                    change = Math.max(change, Math.abs(value - x[block][node]));
                    size = Math.max(size, Math.abs(value));
                    x[block][node] = value;
                }
            }
            budget.spend(work / 100);
            if (!Double.isFinite(size)) {
                return false;
            }
            if (change <= tolerance * size) {
                return true;
            }
        }
        return false;
    }

    private static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = a.length % 2 == 1 ? a[a.length - 1] * b[a.length - 1] : 0;
        for (int i = 1; i < a.length; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd;
    }
}
