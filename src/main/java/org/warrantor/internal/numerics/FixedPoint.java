package org.warrantor.internal.numerics;

import java.util.ArrayList;
import java.util.List;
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
     * By elimination.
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
        return Elimination.solve(system, sides);
    }

    /**
     * By Gauss–Seidel sweeps. Returns false if they do not settle.
     *
     * @param stages every block falls into so many equal runs of nodes, which depend mostly on later ones in any block
     */
    public static boolean iterate(
            double[][][] @Nullable [] rows, double[][][] values, int stages, double tolerance, Budget budget) {
        List<Side> sides = new ArrayList<>();
        for (int c = 0; c < values[0][0].length; c++) {
            Side side = new Side(values, c);
            if (side.any) {
                sides.add(side);
            }
        }
        // Two at a time, so that each entry of the matrix is fetched once for both.
        for (int s = 0; s < sides.size(); s += 2) {
            if (!settle(rows, sides.get(s), sides.get(Math.min(s + 1, sides.size() - 1)), stages, tolerance, budget)) {
                return false;
            }
        }
        for (Side side : sides) {
            side.store(values);
        }
        return true;
    }

    /** One right-hand side, and its solution so far. */
    private static final class Side {
        final int component;
        final double[][] b;
        final double[][] x;
        boolean any;
        double change;
        double size;

        Side(double[][][] values, int component) {
            this.component = component;
            b = new double[values.length][];
            x = new double[values.length][];
            for (int block = 0; block < values.length; block++) {
                b[block] = new double[values[block].length];
                for (int node = 0; node < b[block].length; node++) {
                    b[block][node] = values[block][node][component];
                    any |= b[block][node] != 0;
                }
                x[block] = b[block].clone();
            }
        }

        void update(int block, int node, double product) {
            double value = b[block][node] + product;
            change = Math.max(change, Math.abs(value - x[block][node]));
            size = Math.max(size, Math.abs(value));
            x[block][node] = value;
        }

        void store(double[][][] values) {
            for (int block = 0; block < x.length; block++) {
                for (int node = 0; node < x[block].length; node++) {
                    values[block][node][component] = x[block][node];
                }
            }
        }
    }

    private static boolean settle(
            double[][][] @Nullable [] rows, Side one, Side two, int stages, double tolerance, Budget budget) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            one.change = one.size = two.change = two.size = 0;
            long work = 0;
            for (int stage = stages - 1; stage >= 0; stage--) {
                for (int block = 0; block < rows.length; block++) {
                    int run = rows[block].length / stages;
                    for (int node = stage * run; node < (stage + 1) * run; node++) {
                        work += relax(rows[block][node], block, node, one, two);
                    }
                }
            }
            budget.spend(work / 50);
            if (!Double.isFinite(one.size + two.size)) {
                return false;
            }
            if (one.change <= tolerance * one.size && two.change <= tolerance * two.size) {
                return true;
            }
        }
        return false;
    }

    /** Updates one unknown of both sides, and returns the number of entries in its row. */
    private static int relax(double[] @Nullable [] row, int block, int node, Side one, Side two) {
        double first = 0;
        double second = 0;
        int entries = 0;
        for (int other = 0; other < row.length; other++) {
            double[] part = row[other];
            if (part != null) {
                double[] x = one.x[other];
                double[] y = two.x[other];
                int odd = part.length % 2;
                double restX = odd * part[0] * x[0];
                double restY = odd * part[0] * y[0];
                for (int i = odd; i < part.length - 1; i += 2) {
                    first += part[i] * x[i];
                    second += part[i] * y[i];
                    restX += part[i + 1] * x[i + 1];
                    restY += part[i + 1] * y[i + 1];
                }
                first += restX;
                second += restY;
                entries += part.length;
            }
        }
        one.update(block, node, first);
        two.update(block, node, second);
        return entries;
    }
}
